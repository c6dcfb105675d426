#pragma once

#include "core/base/time_zone.h"
#include "core/shifts/shift_settings.h"

namespace panelside {

/// The first instant at which the zone's clock shows this time or a later one. So a time that daylight saving
/// skips is the moment of the change, and one that comes twice is its first coming.
UtcTime instantOf(CivilTime time, const TimeZone& zone);

/// What a report is about.
struct Period {
    enum class Kind { Shift, Day, Range };

    Kind kind = Kind::Range;
    TimeRange time;
    /// A shift's title.
    std::string name;

    bool operator==(const Period&) const = default;
};

/// Turns the shifts of the wall clock into stretches of real time.
class ShiftCalendar {
public:
    /// The shifts have passed checkShifts.
    ShiftCalendar(std::vector<Shift> shifts, TimeZone zone)
        : shifts_(std::move(shifts)), zone_(std::move(zone)) {}

    const TimeZone& zone() const { return zone_; }

    /// The one under way, or between shifts the one that ended last.
    Period shiftAt(UtcTime time) const;
    Period lastEndedShift(UtcTime time) const;
    /// The first that starts later.
    Period shiftAfter(UtcTime time) const;
    /// By its title in any letter case, or by its number from 1.
    Result<Period> shiftOn(Date date, std::string_view name) const;

    /// From the start of the first shift to the same time a day later, so that it holds whole shifts.
    Period day(Date date) const;
    /// The date of the day() that holds the time.
    Date dateAt(UtcTime time) const;

private:
    Period shiftOn(Date date, const Shift& shift) const;
    /// Those of the time's day and the days on either side, in order.
    std::vector<Period> shiftsAround(UtcTime time) const;

    std::vector<Shift> shifts_;
    TimeZone zone_;
};

}  // namespace panelside
