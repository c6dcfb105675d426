#include "core/trends/csv_export.h"

#include "core/trends/sample_reader.h"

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

/// The time of the next row, which is `end` when there is none.
Result<UtcTime> nextRowTime(std::vector<SampleReader>& readers, UtcTime end) {
    for (SampleReader& reader : readers) {
        if (const Sample* sample = reader.peek()) {
            end = std::min(end, sample->time);
        } else if (!reader.status()) {
            return fail(reader.status().error());
        }
    }
    return end;
}

void writeExportRow(CsvWriter& csv, const TrendExport& job, std::vector<SampleReader>& readers,
                    UtcTime time) {
    csv.text(exportedSecond(time + job.utcOffset(time), ' ')).text(exportedUtc(time));
    for (std::size_t column = 0; column < readers.size(); ++column) {
        const Sample* sample = readers[column].peek();
        if (sample != nullptr && sample->time <= time + job.rowTolerance) {
            csv.number(sample->value, job.columns[column].decimals);
            readers[column].pop();
        } else {
            csv.empty();
        }
    }
    csv.endRow();
}

}  // namespace

Result<std::int64_t> exportCsv(History& history, const TrendExport& job, const ExportSink& sink) {
    constexpr std::size_t pieceBytes = 1 << 16;
    CsvWriter csv(job.dialect);
    csv.text(job.localHeading).text(job.utcHeading);
    std::vector<SampleReader> readers;
    for (const ExportColumn& column : job.columns) {
        csv.text(column.heading);
        readers.emplace_back(history, column.key, job.range);
    }
    csv.endRow();
    for (std::int64_t rows = 0;; ++rows) {
        const auto time = nextRowTime(readers, job.range.to);
        if (!time) {
            return fail(time.error());
        }
        if (*time == job.range.to) {
            return sink(csv.take(), 1).map([&] { return rows; });
        }
        writeExportRow(csv, job, readers, *time);
        if (csv.size() >= pieceBytes) {
            const double done = std::chrono::duration<double>(*time - job.range.from) / job.range.span();
            if (const Status written = sink(csv.take(), done); !written) {
                return fail(written.error());
            }
        }
    }
}

}  // namespace panelside
