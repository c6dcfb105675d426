#pragma once

#include "core/devices/dam/dam_catalog.h"
#include "core/devices/dam/eeprom.h"
#include "core/drivers/driver.h"

namespace panelside::dam {

class DamDriver : public Driver {
public:
    using Driver::Driver;

    std::vector<Batch> batches(const Points& points) override;
    Readings readBatch(const Batch& batch) override;

    Status refine(Plan& plan) override;
    Status checkRaw(const modbus::Pdu& request) override;
    Status write(Step& step) override;
    /// Address, gateway and mask go out in one request.
    Status writeJoined(std::span<Step> steps) override;

    /// Feeds the watchdog, if the engineer has chosen that.
    std::optional<Duration> upkeepPeriod() const override;
    Status upkeep() override;

private:
    Result<Words> readVersion();
    /// Address, gateway and mask, provided that they look like what they should be.
    Result<Words> readPlausibleNetwork();
    Status refineNetwork(Plan& plan);
    Status checkWatchdogWrite(const modbus::Range& range, WordView values);

    Eeprom eeprom_{bus()};
};

}  // namespace panelside::dam
