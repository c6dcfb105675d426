#include "core/trends/csv_export.h"

#include "core/trends/export_rows.h"

namespace panelside {
namespace {

/// "2026-01-15 08:00:00". Excel hides the date of a time that has a fraction, so this has none.
std::string exportedSecond(UtcTime time, char separator) {
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const std::chrono::year_month_day date(day);
    const std::chrono::hh_mm_ss clock(time - day);
    return zeroPadded(int(date.year()), 4) + '-' + zeroPadded(unsigned(date.month()), 2) + '-' +
           zeroPadded(unsigned(date.day()), 2) + separator + zeroPadded(clock.hours().count(), 2) + ':' +
           zeroPadded(clock.minutes().count(), 2) + ':' + zeroPadded(clock.seconds().count(), 2);
}

std::string exportedUtc(UtcTime time) {
    const Millis fraction = time - floorTo(time, std::chrono::seconds(1));
    return exportedSecond(time, 'T') + '.' + zeroPadded(fraction.count(), 3) + 'Z';
}

void writeExportHeading(CsvWriter& csv, const TrendExport& job, bool hasNotes) {
    csv.text(job.localHeading).text(job.utcHeading);
    for (const ExportColumn& column : job.columns) {
        if (job.interval == Millis(0)) {
            csv.text(column.heading);
            continue;
        }
        for (const std::string& figure : job.figureNames) {
            csv.text(column.heading + ' ' + figure);
        }
    }
    if (hasNotes) {
        csv.text(job.notesHeading);
    }
    csv.endRow();
}

void writeExportRow(CsvWriter& csv, const TrendExport& job, const ExportRow& row, bool hasNotes) {
    csv.text(exportedSecond(row.time + job.utcOffset(row.time), ' ')).text(exportedUtc(row.time));
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const Summary& cell = row.cells[column];
        const int decimals = job.columns[column].decimals;
        csv.number(cell.min, decimals);
        if (job.interval > Millis(0)) {
            csv.number(exportedMean(cell), decimalsOfMean(decimals)).number(cell.max, decimals);
        }
    }
    if (hasNotes) {
        csv.text(join(row.notes, " | "));
    }
    csv.endRow();
}

}  // namespace

Result<std::int64_t> exportCsv(History& history, const TrendExport& job, const ExportSink& sink) {
    auto notes = history.marks(job.range, std::numeric_limits<int>::max());
    if (!notes) {
        return fail(notes.error());
    }
    std::erase_if(*notes, [](const Mark& mark) { return mark.kind != Mark::Kind::Note; });
    const bool hasNotes = !notes->empty();
    RowSelection selection{{}, job.range, job.rowTolerance, job.interval, job.utcOffset, std::move(*notes)};
    for (const ExportColumn& column : job.columns) {
        selection.series.push_back(column.key);
    }
    CsvWriter csv(job.dialect);
    writeExportHeading(csv, job, hasNotes);
    UtcTime told = job.range.from;
    const auto take = [&](const ExportRow& row) {
        constexpr std::size_t pieceBytes = 1 << 16;
        writeExportRow(csv, job, row, hasNotes);
        // A year of long intervals is few bytes and much reading, and must show progress too.
        if (csv.size() < pieceBytes && row.time - told < std::chrono::days(1)) {
            return Status();
        }
        told = row.time;
        return sink(csv.take(), std::max(0.0, std::chrono::duration<double>(row.time - job.range.from) /
                                                  job.range.span()));
    };
    return forEachExportRow(history, selection, take).and_then([&](std::int64_t rows) {
        return sink(csv.take(), 1).map([&] { return rows; });
    });
}

}  // namespace panelside
