#pragma once

#include "core/trends/history.h"

namespace panelside {

/// What goes into an export, whatever its format.
struct RowSelection {
    std::vector<SeriesKey> series;
    TimeRange range;
    /// The pens of one scan are read moments apart. Samples this close to a row's time share the row.
    Millis rowTolerance{500};
    /// 0 gives every sample. Otherwise a row sums up an interval, and one without samples has no row.
    Millis interval{0};
    /// Local time less UTC, at a given time. Intervals follow that clock, so a day starts at its midnight.
    std::function<Millis(UtcTime)> utcOffset = [](UtcTime) { return Millis(0); };
    /// In order of time. Each goes into its interval's row, or else into a row of its own.
    std::vector<Mark> notes;
};

struct ExportRow {
    /// That of its first sample, or the start of its interval.
    UtcTime time;
    /// One for each series. The count is 0 where it has no value.
    Summaries cells;
    std::vector<std::string> notes;
};

/// Streams the rows in order of time, and gives their number. A failure of `take` ends it.
Result<std::int64_t> forEachExportRow(History& history, const RowSelection& selection,
                                      const std::function<Status(const ExportRow&)>& take);

/// Never outside the minimum and maximum, as rounding could put it. NaN without a value.
double exportedMean(const Summary& cell);
/// A mean has two decimals more than its samples. Negative `decimals` stay so.
constexpr int decimalsOfMean(int decimals) {
    return decimals < 0 ? decimals : decimals + 2;
}

}  // namespace panelside
