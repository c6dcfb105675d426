#pragma once

#include "core/alarms/alarm_log.h"
#include "core/shifts/counter_total.h"
#include "core/shifts/shift_calendar.h"
#include "core/trends/recording_gaps.h"

namespace panelside {

inline constexpr int kMostReportedDays = 366;

/// What a history says of a period.
struct ShiftFigures {
    struct Count {
        Counter counter;
        CounterTotal total;
    };

    Period period;
    /// The period, up to the present.
    TimeRange time;
    std::vector<Count> counts;
    std::map<SeriesKey, Summary> values;
    std::vector<AlarmStretch> alarms;
    /// As allGapsIn.
    std::vector<recording::Gap> gaps;
    /// Notes, and steps of the computer's clock.
    std::vector<Mark> notes;

    bool isUnderWay() const { return time.to < period.time.to; }
};

struct ShiftQuery {
    Period period;
    UtcTime now;
    std::vector<CatalogPtr> devices;
    ShiftSettings settings;
    /// The series whose minimum, mean and maximum are wanted.
    std::vector<SeriesKey> values;
};

/// `history` is null if nothing was ever recorded.
Result<ShiftFigures> gatherShiftFigures(History* history, const ShiftQuery& query,
                                        const Progress& progress = {});

}  // namespace panelside
