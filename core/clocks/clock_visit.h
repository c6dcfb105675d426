#pragma once

#include "core/changelog/change_log.h"

namespace panelside {

/// What was done to one clock, as the change log has it.
struct ClockVisit {
    /// What it showed before the first try, and after the last. Empty if that was not read.
    std::string before;
    std::string after;
    /// How far it was ahead, give or take a second.
    std::optional<std::chrono::seconds> offset;
    /// Of the last try.
    Outcome outcome = Outcome::Unknown;
};

struct ClockRound {
    /// Of the last try of all.
    UtcTime time;
    /// By device id.
    std::map<int, ClockVisit> visits;
};

/// The clocks that were set, or tried, in the twelve hours up to the last one. Nothing if none ever was.
std::optional<ClockRound> lastClockRound(const std::vector<ChangeRecord>& newestFirst);

}  // namespace panelside
