#pragma once

#include "core/changes/changes.h"

namespace panelside {

/// A device has a clock if it has this point, a date and time. It may have "clock.weekday" too (Sunday is 0).
inline constexpr std::string_view kClockPoint = "clock";

bool hasClock(const Catalog& catalog);

/// Days by which a weekday's reading is ahead of the date in a clock's reading, from 0 to 6.
/// A weekday that is none counts as wrong by one day.
int weekdayErrorOf(const Reading& clock, const Reading& weekday);

/// A device's clock, measured against this computer's.
struct ClockCheck {
    enum class State {
        Running,
        Stopped,  ///< It showed one second for too long.
        Invalid,  ///< It holds no date, as after a flat battery.
        Failed,
    };

    State state = State::Failed;
    /// For any state but Running.
    std::optional<Error> error;
    UtcTime time;
    /// How far it is ahead of UTC, give or take `uncertainty`.
    std::chrono::milliseconds skew{};
    std::chrono::milliseconds uncertainty{};
    int weekdayError = 0;

    bool hasTime() const { return state == State::Running || state == State::Stopped; }
    /// What it will show then, if nobody sets it.
    CivilTime shownAt(UtcTime when) const;
    std::chrono::milliseconds offsetFrom(const TimeZone& zone) const { return skew - zone(time); }
};

/// Reads the clock until it ticks, for a second or so, since one reading leaves a whole second open.
ClockCheck checkClock(Driver& driver);

struct ClockSync {
    ClockCheck before;
    Outcome outcome = Outcome::NotWritten;
    std::optional<Error> error;
    /// Nothing if nothing was sent.
    std::optional<ClockCheck> after;
    /// Nothing if no plan came about.
    std::optional<ChangeReport> report;
};

/// Checks the clock, sets it to the zone's time by a change plan, and checks it again.
ClockSync syncClock(Driver& driver, const TimeZone& zone);

}  // namespace panelside
