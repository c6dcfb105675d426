#include "core/fleet/plant_pairs.h"

#include <algorithm>

#include "core/fleet/errors.h"

namespace panelside {

std::optional<Error> PlantPair::lack() const {
    if (device && saved) {
        return std::nullopt;
    }
    return Error(device ? errc::kDeviceNotInBackup : errc::kDeviceNotInProject, {{"device", name()}});
}

std::vector<PlantPair> pairWithBackup(const std::vector<PlacedDevice>& plant, const Backup& backup) {
    std::vector<DeviceBackup> unpaired = backup.devices;
    std::vector<PlantPair> pairs(plant.size());
    const auto pairBy = [&](const auto& fits) {
        for (std::size_t i = 0; i < plant.size(); ++i) {
            pairs[i].device = plant[i].catalog;
            const auto found = std::ranges::find_if(
                unpaired, [&](const DeviceBackup& saved) { return fits(plant[i], saved); });
            if (!pairs[i].saved && found != unpaired.end()) {
                pairs[i].saved = std::move(*found);
                unpaired.erase(found);
            }
        }
    };
    pairBy([](const PlacedDevice& device, const DeviceBackup& saved) {
        return sameName(device.catalog->config().name, saved.name());
    });
    pairBy([](const PlacedDevice& device, const DeviceBackup& saved) {
        return device.endpoint == saved.endpoint &&
               device.catalog->config().unit == saved.catalog->config().unit &&
               checkSameKind(saved, *device.catalog).has_value();
    });
    std::erase_if(pairs,
                  [](const PlantPair& pair) { return !pair.saved && pointsToBackUp(*pair.device).empty(); });
    for (DeviceBackup& saved : unpaired) {
        pairs.push_back({.saved = std::move(saved)});
    }
    return pairs;
}

Verdict verdictOn(const Comparison& comparison, bool isLive) {
    if (isLive && comparison.right.linkFailure()) {
        return Verdict::Uncertain;
    }
    bool isCertain = comparison.left.gaps.empty() && comparison.right.gaps.empty();
    for (const ComparedPoint& row : comparison.rows) {
        if (row.isDifference() && row.match != Match::Unknown) {
            return Verdict::Different;
        }
        isCertain = isCertain && row.match != Match::Unknown;
    }
    return isCertain ? Verdict::Same : Verdict::Uncertain;
}

}  // namespace panelside
