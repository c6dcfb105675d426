#pragma once

#include "core/base/error.h"
#include "core/devices/apb/modes.h"

namespace panelside::apb {

/// A clock-switch group: at its time, on the days of its mode, it turns the output on or off.
struct SwitchGroup {
    int number = 0;
    bool on = false;
    Mode mode = Mode::Daily;
    /// Valid in the parts that the mode uses.
    Date date{};
    TimeOfDay time{};

    bool operator==(const SwitchGroup&) const = default;
};

/// From the texts of its four points. Nothing if they make no group.
std::optional<SwitchGroup> switchGroupFrom(int number, std::string_view state, std::string_view mode,
                                           std::string_view date, std::string_view time);

/// Unclear: no group has switched it yet, or two disagree at one instant.
enum class Level { Off, On, Unclear };

struct Switching {
    CivilTime time;
    Level level = Level::Unclear;
    bool operator==(const Switching&) const = default;
};

/// What a clock switch's output does over time, by the PLC's own clock.
class Schedule {
public:
    /// `weekdayError` is the days by which the PLC's weekday is ahead of its date's; weekly modes follow it.
    explicit Schedule(std::vector<SwitchGroup> groups, int weekdayError = 0);

    Level levelAt(CivilTime time) const;
    /// The level at `from`, then each change before `to`.
    std::vector<Switching> changes(CivilTime from, CivilTime to) const;
    std::optional<Switching> nextChange(CivilTime after) const;
    /// ONs that no OFF follows, conflicts, and fixed dates that have passed.
    std::vector<Error> warnings(CivilTime now) const;

private:
    bool appliesOn(const SwitchGroup& group, std::chrono::local_days day) const;
    /// The group's nearest moment after `time`, or at or before it.
    std::optional<CivilTime> occurrence(const SwitchGroup& group, CivilTime time, bool forwards) const;
    std::optional<Switching> nearestEvent(CivilTime time, bool forwards) const;
    bool conflict(const SwitchGroup& a, const SwitchGroup& b, CivilTime now) const;
    bool isNeverUndone(const SwitchGroup& group, CivilTime now) const;

    std::vector<SwitchGroup> groups_;
    int weekdayError_;
};

/// The group, later by `span`. Past midnight its days move too, and it fails if no mode or date says that.
Result<SwitchGroup> shifted(SwitchGroup group, std::chrono::seconds span);

}  // namespace panelside::apb
