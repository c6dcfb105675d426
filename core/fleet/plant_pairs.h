#pragma once

#include "core/backups/compare.h"

namespace panelside {

/// A device of the plant and its part of a backup. One of the two may be missing.
struct PlantPair {
    CatalogPtr device;
    std::optional<DeviceBackup> saved;

    const std::string& name() const { return device ? device->config().name : saved->name(); }
    /// Which side is missing, if one is.
    std::optional<Error> lack() const;
};

struct PlacedDevice {
    CatalogPtr catalog;
    std::string endpoint;
};

/// By name; a renamed device is known by its type, link and unit. The plant's devices come first. One that
/// has nothing to back up is not missed.
std::vector<PlantPair> pairWithBackup(const std::vector<PlacedDevice>& plant, const Backup& backup);

enum class Verdict { Same, Different, Uncertain };

/// A device that stopped answering is Uncertain, whatever was seen until then.
Verdict verdictOn(const Comparison& comparison, bool isLive = true);

}  // namespace panelside
