#pragma once

#include "core/devices/r6/counter_list.h"
#include "core/devices/r6/r6_catalog.h"
#include "core/drivers/driver.h"

namespace panelside::r6 {

/// Whether a read failed because the firmware has only the version and the IDs.
bool isBeyondFirmware(const Error& error);

class R6Driver : public Driver {
public:
    using Driver::Driver;

    /// One item of the manual a request, and those that every firmware has come first.
    std::vector<Batch> batches(const Points& points) override;
    Readings readBatch(const Batch& batch) override;
    Discovery discover(const Progress& progress) override;

    Status refine(Plan& plan) override;
    Status checkRaw(const modbus::Pdu& request) override;
    Status write(Step& step) override;
    Reading readBack(const Step& step, bool acknowledged) override;
    bool confirms(const Step& step, const Reading& after) const override;

private:
    Result<Words> readVersion();
    Result<Words> readList();
    /// The six registers at kSelectAddress, once they show this ID.
    Result<Words> readCounter(std::uint32_t id);
    /// Axes or boards. Those that the controller does not have fail, where they would read as zero.
    Readings readFitted(const Batch& batch, int countAddress, int firstAddress);
    /// Older firmware may meet a row with silence, which must not pass for a dead device.
    Result<Words> askExtended(int row, const std::function<Result<Words>()>& ask);
    Result<Words> readExtended(const modbus::Range& range);
    Readings readingsFrom(const Points& points, const Result<Words>& words, int firstAddress) const;

    CounterList list_{bus()};
    std::set<int> answeredRows_;
    std::map<int, Instant> ignoredUntil_;
    /// What the latest preset sent as the target, which its read-back must show too.
    std::uint64_t presetTarget_ = 0;
};

}  // namespace panelside::r6
