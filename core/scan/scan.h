#pragma once

#include "core/base/progress.h"
#include "core/drivers/device_config.h"
#include "core/modbus/link_config.h"
#include "core/scan/identify.h"

namespace panelside {

/// One line to search.
struct ScanTask {
    /// The line at each of the settings to try, the likeliest first.
    std::vector<LinkConfig> links;
    std::vector<int> units;
    /// Many network devices answer to every unit.
    bool stopsAtFirstDevice = false;
    /// Users' own types to recognise, before the built-in ones.
    std::vector<DeviceConfig> ownTypes;
    /// Of each probe. Most units are absent, so each retry costs as long again.
    int retries = 0;
    /// On a serial port, the scan fails as listening::checkLineIsFree does, before it has sent anything.
    bool listensFirst = false;

    int probeCount() const { return static_cast<int>(links.size() * units.size()); }
};

struct FoundDevice {
    LinkConfig link;
    /// Its unit and likely type, which is "generic" if none fits.
    DeviceConfig device;
    SelfDescription description;
};

/// What a scan is about to ask.
struct ScanStep {
    LinkConfig link;
    int unit = 0;
    /// Until the whole scan ends, if nothing more answers. Empty while that cannot be estimated.
    std::optional<Duration> timeLeft;
    /// Units that have answered at this setting, and are found as soon as their type has been asked.
    std::vector<int> answered;
};

struct ScanListener {
    std::function<void(const FoundDevice&)> found;
    /// Bytes came back, but no valid reply.
    std::function<void(const Error&)> garbled;
    Progress progress;
    /// May be empty.
    std::function<void(const ScanStep&)> trying;
};

/// Only reads. The first 32 units are tried at each factory setting in turn. After that, low units are tried
/// at every setting before high ones. A setting at which one device answers is finished at once. Fails if the
/// line cannot be opened at all, or is lost for good. Links that only listen are scanned by listening.
Status scanLine(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
                const ScanListener& listener);

}  // namespace panelside
