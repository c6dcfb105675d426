#pragma once

#include "core/drivers/device_config.h"
#include "core/modbus/link_config.h"

namespace panelside::diagnose {

/// One way to reach a device.
struct Setup {
    LinkConfig link;
    DeviceConfig device;
    bool operator==(const Setup&) const = default;
};

/// A setting in which two setups differ. The keys are "medium", "framing", "baud", "format", "rts", "dtr",
/// "echo", "timeout", "unit" and those of the device's settings; the values are as in the project file.
struct Change {
    std::string key;
    std::string value;
    bool operator==(const Change&) const = default;
};

std::vector<Change> changesBetween(const Setup& from, const Setup& to);

struct Trial {
    enum class Verdict {
        Silent,
        Unsteady,  ///< It answered, but not several times in a row.
        Steady,
    };

    Verdict verdict = Verdict::Silent;
    /// The last failure.
    std::optional<Error> error;
    Duration longestRoundTrip{};
    /// Whether it answers as its type would. Nothing if it is not steady, or its type has no signature.
    std::optional<bool> fitsType;
};

/// Opens the link and reads one point a few times, without retries. It cannot write.
Trial runTrial(const Setup& setup, const StreamFactory& makeStream, Clock& clock);

}  // namespace panelside::diagnose
