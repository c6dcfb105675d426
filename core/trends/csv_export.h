#pragma once

#include <array>

#include "core/files/csv_writer.h"
#include "core/trends/history.h"

namespace panelside {

struct ExportColumn {
    SeriesKey key;
    std::string heading;
    /// Negative for as many as the value needs.
    int decimals = -1;
};

struct TrendExport {
    std::vector<ExportColumn> columns;
    TimeRange range;
    CsvDialect dialect = CsvDialect::Comma;
    std::string localHeading;
    std::string utcHeading;
    /// The pens of one scan are read moments apart. Samples this close to a row's time share the row.
    Millis rowTolerance{500};
    /// Local time less UTC, at a given time.
    std::function<Millis(UtcTime)> utcOffset = [](UtcTime) { return Millis(0); };
    /// Unless 0, each column becomes three: the minimum, mean and maximum of each interval of this length.
    Millis interval{0};
    /// What follows a column's heading for each of the three.
    std::array<std::string, 3> figureNames{"min", "mean", "max"};
    /// Of a last column, which is there if the range has notes.
    std::string notesHeading = "Notes";
};

/// Takes the next piece of the file, and the share done from 0 to 1. A failure ends the export.
using ExportSink = std::function<Status(std::string_view piece, double done)>;

/// Streams every sample and note in the range, each once, and gives the number of rows. A gap is an empty
/// cell.
Result<std::int64_t> exportCsv(History& history, const TrendExport& job, const ExportSink& sink);

}  // namespace panelside
