#include "core/clocks/zone_offset.h"

namespace panelside {

std::optional<double> zoneHoursIn(std::chrono::milliseconds offset) {
    using namespace std::chrono_literals;
    using HalfHours = std::chrono::duration<std::int64_t, std::ratio<1800>>;
    const auto size = std::chrono::abs(offset);
    const auto nearest = std::chrono::round<HalfHours>(size);
    // Zones run from UTC-12 to UTC+14.
    if (nearest < 1h || nearest > 26h || std::chrono::abs(size - nearest) >= 5min) {
        return std::nullopt;
    }
    return static_cast<double>(nearest.count()) / 2;
}

bool hasDaylightSaving(const TimeZone& zone, UtcTime time) {
    bool wentForward = false;
    bool wentBack = false;
    // By the week, since Morocco's other time lasts only a month.
    for (int week = -27; week < 27; ++week) {
        const auto change = zone(time + std::chrono::weeks(week + 1)) - zone(time + std::chrono::weeks(week));
        wentForward = wentForward || change.count() > 0;
        wentBack = wentBack || change.count() < 0;
    }
    return wentForward && wentBack;
}

}  // namespace panelside
