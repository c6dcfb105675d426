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

}  // namespace panelside
