#pragma once

#include "core/devices/p900x/block_layout.h"
#include "core/devices/p900x/p900x_catalog.h"
#include "core/drivers/driver.h"

namespace panelside::p900x {

/// Adds what the profile cannot say: the layout of blocks, alarm levels whose scale follows their mode,
/// and the setpoint's limits.
class P900xDriver : public Driver {
public:
    P900xDriver(Line& line, CatalogPtr catalog);

    std::vector<Batch> batches(const Points& points) override;
    Readings readBatch(const Batch& batch) override;
    Status refine(Plan& plan) override;
    Status checkRaw(const modbus::Pdu& request) override;
    Status write(Step& step) override;

private:
    struct AreaState {
        std::optional<Layout> layout;
        int timesWanted = 0;
        Instant nextProbe;
    };

    Layout layoutFor(std::size_t areaIndex, std::size_t pointCount);
    void planArea(const Area& area, Layout layout, const Points& points, std::vector<Batch>& batches) const;
    Readings readBlock(const Batch& batch, std::size_t areaIndex);
    Result<int> alarmMode(const std::string& name);
    void rescaleAlarms(Readings& readings);

    std::array<AreaState, kAreas.size()> areas_;
    /// ALD1 and ALD2 as just read, so that the alarm levels of the same pass need not ask again.
    std::map<std::string, std::pair<Instant, int>> alarmModes_;
};

}  // namespace panelside::p900x
