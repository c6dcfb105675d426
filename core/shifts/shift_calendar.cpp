#include "core/shifts/shift_calendar.h"

#include <algorithm>

#include "core/shifts/errors.h"

namespace panelside {
namespace {

Date daysLater(Date date, int count) {
    return Date(std::chrono::local_days(date) + std::chrono::days(count));
}

UtcTime startOf(const Period& period) {
    return period.time.from;
}

}  // namespace

UtcTime instantOf(CivilTime time, const TimeZone& zone) {
    constexpr std::chrono::days day(1);
    const UtcTime asIfUtc(time.time_since_epoch());
    const Millis before = zone(asIfUtc - day);
    const Millis after = zone(asIfUtc + day);
    UtcTime early = asIfUtc - std::max(before, after);
    UtcTime late = asIfUtc - std::min(before, after);
    if (civilTimeIn(zone, early) >= time) {
        return early;
    }
    while (late - early > Millis(1)) {
        const UtcTime middle = early + (late - early) / 2;
        (civilTimeIn(zone, middle) >= time ? late : early) = middle;
    }
    return late;
}

Period ShiftCalendar::shiftOn(Date date, const Shift& shift) const {
    const bool isPastMidnight = shift.start < shifts_.front().start;
    const CivilTime start = std::chrono::local_days(daysLater(date, isPastMidnight ? 1 : 0)) + shift.start;
    return {Period::Kind::Shift,
            {instantOf(start, zone_), instantOf(start + shift.length(), zone_)},
            shift.title()};
}

Result<Period> ShiftCalendar::shiftOn(Date date, std::string_view name) const {
    std::vector<std::string> titles;
    for (const Shift& shift : shifts_) {
        if (sameName(shift.title(), name)) {
            return shiftOn(date, shift);
        }
        titles.push_back(shift.title());
    }
    if (const auto number = parseInteger(name, 1, std::ssize(shifts_))) {
        return shiftOn(date, shifts_[static_cast<std::size_t>(*number - 1)]);
    }
    return fail(errc::kUnknownShift, {{"name", name}, {"names", join(titles, ", ")}});
}

std::vector<Period> ShiftCalendar::shiftsAround(UtcTime time) const {
    const Date date = dateAt(time);
    std::vector<Period> periods;
    for (int offset = -2; offset <= 2; ++offset) {
        for (const Shift& shift : shifts_) {
            periods.push_back(shiftOn(daysLater(date, offset), shift));
        }
    }
    // A short shift may lie wholly in the hour that is skipped.
    std::erase_if(periods, [](const Period& period) { return period.time.span() <= Millis(0); });
    std::ranges::sort(periods, {}, startOf);
    return periods;
}

Period ShiftCalendar::shiftAt(UtcTime time) const {
    const std::vector<Period> periods = shiftsAround(time);
    return *(std::ranges::upper_bound(periods, time, {}, startOf) - 1);
}

Period ShiftCalendar::lastEndedShift(UtcTime time) const {
    const Period latest = shiftAt(time);
    return latest.time.to <= time ? latest : shiftAt(latest.time.from - Millis(1));
}

Period ShiftCalendar::shiftAfter(UtcTime time) const {
    const std::vector<Period> periods = shiftsAround(time);
    return *std::ranges::upper_bound(periods, time, {}, startOf);
}

Period ShiftCalendar::day(Date date) const {
    const CivilTime start = std::chrono::local_days(date) + shifts_.front().start;
    return {Period::Kind::Day, {instantOf(start, zone_), instantOf(start + std::chrono::days(1), zone_)}};
}

Date ShiftCalendar::dateAt(UtcTime time) const {
    const Date date(std::chrono::floor<std::chrono::days>(civilTimeIn(zone_, time)));
    return time < day(date).time.from ? daysLater(date, -1) : date;
}

}  // namespace panelside
