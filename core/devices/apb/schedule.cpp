#include "core/devices/apb/schedule.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/devices/apb/bcd.h"
#include "core/devices/apb/errors.h"

namespace panelside::apb {
namespace {

using std::chrono::days;
using std::chrono::local_days;

/// Every repeating group comes round within this, even one on 29 February.
constexpr days kLongestRepeat{8 * 366};
/// Dates and weekdays line up again after 28 years.
constexpr days kCalendarCycle{28 * 366};

std::optional<Mode> modeWithWeekdays(unsigned weekdays) {
    for (const Choice& choice : modeChoices()) {
        if (weekdaysOf(static_cast<Mode>(choice.code)) == weekdays) {
            return static_cast<Mode>(choice.code);
        }
    }
    return std::nullopt;
}

/// The date that is `carry` days on in every year or month in which the group applies, if there is one.
std::optional<Date> movedDate(Mode mode, Date date, days carry) {
    using std::chrono::year;
    if (mode == Mode::Fixed) {
        const Date moved(local_days(date) + carry);
        return int(moved.year()) / 100 == 20 ? std::optional(moved) : std::nullopt;
    }
    if (mode == Mode::Monthly) {
        const auto day = static_cast<int>(unsigned(date.day()));
        const auto moved = static_cast<int>(day + carry.count());
        // Only the first 28 days exist in every month.
        const bool fits = day <= 28 && moved >= 1 && moved <= 28;
        return fits ? std::optional(year(2000) / (date.month().ok() ? date.month() : std::chrono::January) /
                                    moved)
                    : std::nullopt;
    }
    std::optional<std::chrono::month_day> same;
    for (const int sample : {2022, 2023, 2024, 2025}) {
        const Date from = year(sample) / date.month() / date.day();
        const Date to(local_days(from) + carry);
        if (!from.ok() || (same && *same != to.month() / to.day())) {
            return std::nullopt;
        }
        same = to.month() / to.day();
    }
    return year(2000) / same.value_or(date.month() / date.day());
}

}  // namespace

std::optional<SwitchGroup> switchGroupFrom(int number, std::string_view state, std::string_view mode,
                                           std::string_view date, std::string_view time) {
    const auto knownMode = modeNamed(mode);
    const auto knownTime = parseTimeOfDay(time);
    // Not parseDate, since a part that the mode ignores may hold anything.
    const Bytes digits = date.size() == 10 ? fromHex(date.substr(2)).value_or(Bytes()) : Bytes();
    const Date knownDate = dateFromBcd(20, digits.size() == 3 ? digits : Bytes(3));
    if ((state != "on" && state != "off") || !knownMode || !knownTime || !dateSuits(*knownMode, knownDate)) {
        return std::nullopt;
    }
    return SwitchGroup{number, state == "on", *knownMode, knownDate, *knownTime};
}

Schedule::Schedule(std::vector<SwitchGroup> groups, int weekdayError)
    : groups_(std::move(groups)), weekdayError_(weekdayError) {}

bool Schedule::appliesOn(const SwitchGroup& group, local_days day) const {
    if (!usesDate(group.mode)) {
        const unsigned weekday = std::chrono::weekday(day + days(weekdayError_)).iso_encoding();
        return (weekdaysOf(group.mode) >> (weekday - 1) & 1U) != 0;
    }
    const Date date(day);
    return date.day() == group.date.day() &&
           (group.mode == Mode::Monthly || date.month() == group.date.month()) &&
           (group.mode != Mode::Fixed || date.year() == group.date.year());
}

std::optional<CivilTime> Schedule::occurrence(const SwitchGroup& group, CivilTime time, bool forwards) const {
    if (group.mode == Mode::Fixed) {
        const CivilTime only = local_days(group.date) + group.time;
        return (only > time) == forwards ? std::optional(only) : std::nullopt;
    }
    const local_days today = std::chrono::floor<days>(time);
    for (days distance{}; distance <= kLongestRepeat; ++distance) {
        const local_days day = forwards ? today + distance : today - distance;
        if ((day + group.time > time) == forwards && appliesOn(group, day)) {
            return day + group.time;
        }
    }
    return std::nullopt;
}

std::optional<Switching> Schedule::nearestEvent(CivilTime time, bool forwards) const {
    std::optional<Switching> nearest;
    for (const SwitchGroup& group : groups_) {
        const auto when = occurrence(group, time, forwards);
        const Level level = group.on ? Level::On : Level::Off;
        if (when && nearest && *when == nearest->time) {
            nearest->level = nearest->level == level ? level : Level::Unclear;
        } else if (when && (!nearest || (*when < nearest->time) == forwards)) {
            nearest = {*when, level};
        }
    }
    return nearest;
}

Level Schedule::levelAt(CivilTime time) const {
    return nearestEvent(time, false).value_or(Switching()).level;
}

std::vector<Switching> Schedule::changes(CivilTime from, CivilTime to) const {
    std::vector<Switching> found = {{from, levelAt(from)}};
    for (auto event = nearestEvent(from, true); event && event->time < to;
         event = nearestEvent(event->time, true)) {
        if (event->level != found.back().level) {
            found.push_back(*event);
        }
    }
    return found;
}

std::optional<Switching> Schedule::nextChange(CivilTime after) const {
    const Level level = levelAt(after);
    std::optional<CivilTime> first;
    for (const SwitchGroup& group : groups_) {
        const auto when =
            (group.on ? Level::On : Level::Off) != level ? occurrence(group, after, true) : std::nullopt;
        first = when && (!first || *when < *first) ? when : first;
    }
    return first ? std::optional(Switching{*first, levelAt(*first)}) : std::nullopt;
}

bool Schedule::conflict(const SwitchGroup& a, const SwitchGroup& b, CivilTime now) const {
    if (a.on == b.on || a.time != b.time) {
        return false;
    }
    if (!usesDate(a.mode) && !usesDate(b.mode)) {
        return (weekdaysOf(a.mode) & weekdaysOf(b.mode)) != 0;
    }
    // Step through the rarer one.
    const bool isARarer = a.mode == Mode::Fixed || (b.mode != Mode::Fixed && a.mode < b.mode);
    const SwitchGroup& rare = isARarer ? a : b;
    const bool isWeekly = !usesDate((isARarer ? b : a).mode);
    const CivilTime end =
        rare.mode == Mode::Fixed ? CivilTime::max() : now + (isWeekly ? kCalendarCycle : kLongestRepeat);
    for (auto when = occurrence(rare, now, true); when && *when < end; when = occurrence(rare, *when, true)) {
        if (appliesOn(isARarer ? b : a, std::chrono::floor<days>(*when))) {
            return true;
        }
    }
    return false;
}

bool Schedule::isNeverUndone(const SwitchGroup& group, CivilTime now) const {
    const auto coming = occurrence(group, now, true);
    const CivilTime when = coming ? *coming : occurrence(group, now, false).value_or(now);
    return std::none_of(groups_.begin(), groups_.end(), [&](const SwitchGroup& other) {
        return !other.on && occurrence(other, when, true).has_value();
    });
}

std::vector<Error> Schedule::warnings(CivilTime now) const {
    std::vector<Error> found;
    for (auto group = groups_.begin(); group != groups_.end(); ++group) {
        if (group->on && isNeverUndone(*group, now)) {
            found.push_back({errc::kNeverSwitchedOff, {{"group", group->number}}});
        }
        for (auto other = group + 1; other != groups_.end(); ++other) {
            if (conflict(*group, *other, now)) {
                found.push_back({errc::kGroupsConflict,
                                 {{"group", group->number},
                                  {"other", other->number},
                                  {"time", formatTimeOfDay(group->time)}}});
            }
        }
        if (group->mode == Mode::Fixed && !occurrence(*group, now, true)) {
            found.push_back(
                {errc::kDateInThePast, {{"group", group->number}, {"date", formatDate(group->date)}}});
        }
    }
    return found;
}

Result<SwitchGroup> shifted(SwitchGroup group, std::chrono::seconds span) {
    const days carry = std::chrono::floor<days>(group.time + span);
    group.time += span - carry;
    if (carry == days(0)) {
        return group;
    }
    const auto refused = fail(errc::kCannotShiftGroup, {{"group", group.number}});
    if (!usesDate(group.mode)) {
        const auto turn = static_cast<unsigned>((carry.count() % 7 + 7) % 7);
        const unsigned weekdays = weekdaysOf(group.mode);
        const auto mode = modeWithWeekdays((weekdays << turn | weekdays >> (7 - turn)) & 0x7FU);
        group.mode = mode.value_or(group.mode);
        return mode ? Result<SwitchGroup>(group) : refused;
    }
    const auto date = movedDate(group.mode, group.date, carry);
    if (!date) {
        return refused;
    }
    // A year that the mode ignores stays, if it makes a date.
    const Date inOwnYear = group.date.year() / date->month() / date->day();
    group.date = group.mode != Mode::Fixed && inOwnYear.ok() ? inOwnYear : *date;
    return group;
}

}  // namespace panelside::apb
