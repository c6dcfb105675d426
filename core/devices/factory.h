#pragma once

#include "core/drivers/catalog.h"

namespace panelside {

class Driver;
class Simulator;
struct Line;

std::vector<ProfilePtr> builtInProfiles();
/// The configuration's own profile, or else the built-in one of its type.
Result<ProfilePtr> profileFor(const DeviceConfig& config);

/// Checks the type, the unit and the settings.
Result<CatalogPtr> makeCatalog(DeviceConfig config);
std::unique_ptr<Driver> makeDriver(Line& line, const CatalogPtr& catalog);
std::shared_ptr<Simulator> makeSimulator(const Catalog& catalog, Clock& clock);

}  // namespace panelside
