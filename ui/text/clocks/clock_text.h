#pragma once

#include <QCoreApplication>

#include "core/clocks/drift.h"

namespace panelside {

/// Clocks in the user's words, for the page and the command line.
class ClockText {
    Q_DECLARE_TR_FUNCTIONS(ClockText)

public:
    /// "2026-03-02 06:30:00"
    static QString time(CivilTime time);
    /// "+0.3 s", "−1 min 34 s": a plus for a clock that is ahead.
    static QString offset(std::chrono::milliseconds offset);
    /// The offset, or why there is none in a word or two.
    static QString offset(const ClockCheck& check, const TimeZone& zone);
    static QString lastSet(const std::optional<ClockSetting>& setting, const TimeZone& zone);
    /// What setting the clock would do to it: "jumps back by 7 h 0 min".
    static QString jump(const ClockCheck& check, const TimeZone& zone);
    /// "7 h off: another time zone?" Empty unless the offset is one that zones or daylight saving make.
    static QString zoneHint(std::chrono::milliseconds offset, const TimeZone& zone);
    static QString drift(const Drift& drift);
    /// What is wrong with the clock besides a plain offset. Empty if nothing is.
    static QString problem(const ClockCheck& check, const TimeZone& zone);
};

}  // namespace panelside
