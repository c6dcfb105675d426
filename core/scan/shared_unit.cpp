#include "core/scan/shared_unit.h"

#include <algorithm>

#include "core/scan/errors.h"

namespace panelside {

std::optional<Error> unitListedTwice(const Project& project, const DeviceConfig& device) {
    const LinkConfig* own = project.link(device.linkId);
    for (const DeviceConfig& other : project.devices) {
        const LinkConfig* link = project.link(other.linkId);
        if (other.id == device.id || other.unit != device.unit || own == nullptr || link == nullptr) {
            continue;
        }
        if (link->medium == own->medium && link->simulated == own->simulated &&
            sameName(link->endpoint(), own->endpoint())) {
            return Error(errc::kUnitListedTwice, {{"name", other.name}, {"unit", device.unit}});
        }
    }
    return std::nullopt;
}

std::optional<Error> unitAnsweredTwice(const LinkHealth& health, int unit) {
    const auto found = health.units.find(unit);
    if (found == health.units.end()) {
        return std::nullopt;
    }
    const Tally& own = found->second;
    const auto percent = [&](int count) { return std::min(100, 100 * count / std::max(1, own.requests)); };
    // A twin meddles in most exchanges, where noise spoils a few.
    const auto isPattern = [&](int count) { return count >= 3 && percent(count) >= 20; };
    // A time-out accounts for one spare reply: the late one, or the retry's if that took the late one.
    if (const int extra = own.strayFrames + own.late + own.doubtful - own.timeouts; isPattern(extra)) {
        return Error(errc::kUnitAnswersTwice, {{"unit", unit}, {"percent", percent(extra)}});
    }
    const int othersDamaged = health.total.damaged - own.damaged;
    const int othersAsked = health.total.requests - own.requests;
    if (isPattern(own.damaged) && othersDamaged * 10 <= othersAsked) {
        return Error(errc::kUnitCollides, {{"unit", unit}, {"percent", percent(own.damaged)}});
    }
    return std::nullopt;
}

}  // namespace panelside
