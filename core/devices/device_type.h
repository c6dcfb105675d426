#pragma once

#include "core/drivers/driver.h"
#include "core/simulation/simulator.h"

namespace panelside {

/// Whether a device's points can make a control loop. A relay's or a PLC's program may hold a PV, an SV and
/// an MV, and a register list may gain them. Counts and positions make none.
enum class Loops { Possible, None };

/// The code behind a profile.
struct DeviceType {
    std::string_view id;
    Loops loops;
    std::shared_ptr<Catalog> (*makeCatalog)(ProfilePtr, DeviceConfig, std::vector<Point>);
    std::unique_ptr<Driver> (*makeDriver)(Line&, CatalogPtr);
    std::shared_ptr<Simulator> (*makeSimulator)(const Catalog&, Clock&);
};

template <typename OwnCatalog, typename OwnDriver, typename OwnSimulator>
DeviceType deviceTypeOf(std::string_view id, Loops loops = Loops::Possible) {
    return {
        id, loops,
        [](ProfilePtr profile, DeviceConfig config, std::vector<Point> points) -> std::shared_ptr<Catalog> {
            return std::make_shared<OwnCatalog>(std::move(profile), std::move(config), std::move(points));
        },
        [](Line& line, CatalogPtr catalog) -> std::unique_ptr<Driver> {
            return std::make_unique<OwnDriver>(line, std::move(catalog));
        },
        [](const Catalog& catalog, Clock& clock) -> std::shared_ptr<Simulator> {
            return std::make_shared<OwnSimulator>(catalog, clock);
        }};
}

/// The built-in types; "generic" is the last, and also serves imported and users' profiles.
const std::vector<DeviceType>& deviceTypes();
/// The one that serves this device.
const DeviceType& codeFor(const DeviceConfig& config);

}  // namespace panelside
