#pragma once

#include "core/changelog/change_log.h"
#include "core/clocks/clock_check.h"

namespace panelside {

struct ClockSetting {
    UtcTime time;
    /// How far ahead of UTC it was set. Measured so, neither daylight saving nor a change of zone is drift.
    std::chrono::milliseconds skew{};
};

/// The latest confirmed write of the device's clock in the change log that its link writes to, if any.
std::optional<ClockSetting> lastClockSetting(Driver& driver);
std::optional<ClockSetting> lastClockSettingIn(const std::vector<ChangeRecord>& newestFirst);

/// Before this, the error of the setting and of the check would outweigh the drift.
inline constexpr auto kShortestDriftSpan = std::chrono::hours(12);

struct Drift {
    enum class State {
        Unknown,
        TooEarly,
        Measured,
        Disturbed,  ///< No crystal is that far off: it was set from elsewhere, or it stood.
    };

    State state = State::Unknown;
    std::chrono::milliseconds perDay{};
};

Drift driftSince(const std::optional<ClockSetting>& setting, const ClockCheck& check);

}  // namespace panelside
