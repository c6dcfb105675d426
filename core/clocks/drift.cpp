#include "core/clocks/drift.h"

#include "core/drivers/write_policy.h"

namespace panelside {

std::optional<ClockSetting> lastClockSettingIn(const std::vector<ChangeRecord>& newestFirst) {
    for (const ChangeRecord& record : newestFirst) {
        const auto value =
            record.entry.point == kClockPoint ? parseCivilTime(record.entry.newText) : std::nullopt;
        if (value && record.outcome == Outcome::Verified) {
            return ClockSetting{record.entry.time,
                                value->time_since_epoch() - record.entry.time.time_since_epoch()};
        }
    }
    return std::nullopt;
}

std::optional<ClockSetting> lastClockSetting(Driver& driver) {
    const auto log = std::dynamic_pointer_cast<ChangeLog>(driver.bus().line().policy.journal());
    if (!log) {
        return std::nullopt;
    }
    // A log that cannot be read says so on the Changes page, and at the next write.
    const auto records =
        log->list({.deviceId = driver.catalog().config().id, .text = std::string(kClockPoint)});
    return records ? lastClockSettingIn(*records) : std::nullopt;
}

Drift driftSince(const std::optional<ClockSetting>& setting, const ClockCheck& check) {
    using namespace std::chrono;
    if (!setting || check.state != ClockCheck::State::Running || check.time < setting->time) {
        return {};
    }
    constexpr auto worstCrystal = seconds(60);
    const double daysPassed = (check.time - setting->time) / duration<double>(days(1));
    const milliseconds gained = check.skew - setting->skew;
    if (abs(gained) > worstCrystal * daysPassed + seconds(2) + check.uncertainty) {
        return {Drift::State::Disturbed};
    }
    if (check.time - setting->time < kShortestDriftSpan) {
        return {Drift::State::TooEarly};
    }
    return {Drift::State::Measured, round<milliseconds>(gained / daysPassed)};
}

}  // namespace panelside
