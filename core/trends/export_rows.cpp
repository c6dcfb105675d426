#include "core/trends/export_rows.h"

#include "core/trends/sample_reader.h"

namespace panelside {
namespace {

/// The time of the next sample, which is `end` when there is none.
Result<UtcTime> nextSampleTime(std::vector<SampleReader>& readers, UtcTime end) {
    for (SampleReader& reader : readers) {
        if (const Sample* sample = reader.peek()) {
            end = std::min(end, sample->time);
        } else if (!reader.status()) {
            return fail(reader.status().error());
        }
    }
    return end;
}

TimeRange intervalAround(UtcTime time, const RowSelection& selection) {
    const Millis offset = selection.utcOffset(time);
    const UtcTime start = floorTo(time + offset, selection.interval) - offset;
    const TimeRange plain{start, start + selection.interval};
    // The hour that comes twice has its rows twice, but the day that holds it is one row of 25 hours.
    const TimeRange byTheClock{plain.from + offset - selection.utcOffset(plain.from),
                               plain.to + offset - selection.utcOffset(plain.to)};
    return selection.interval > std::chrono::hours(1) && byTheClock.contains(time) ? byTheClock : plain;
}

/// Takes up to `most` samples from before `end`.
Summary takeSamples(SampleReader& reader, UtcTime end, std::int64_t most) {
    Summary cell;
    for (const Sample* sample = nullptr;
         most > 0 && (sample = reader.peek()) != nullptr && sample->time < end; --most) {
        cell.add(Summary::of(*sample));
        reader.pop();
    }
    return cell;
}

}  // namespace

Result<std::int64_t> forEachExportRow(History& history, const RowSelection& selection,
                                      const std::function<Status(const ExportRow&)>& take) {
    std::vector<SampleReader> readers;
    readers.reserve(selection.series.size());
    for (const SeriesKey& key : selection.series) {
        readers.emplace_back(history, key, selection.range);
    }
    const bool sumsUp = selection.interval > Millis(0);
    auto note = selection.notes.begin();
    ExportRow row{.cells = Summaries(readers.size())};
    for (std::int64_t rows = 0;; ++rows) {
        const auto next = nextSampleTime(readers, selection.range.to);
        if (!next) {
            return fail(next.error());
        }
        const UtcTime time = note == selection.notes.end() ? *next : std::min(*next, note->time);
        if (time >= selection.range.to) {
            return rows;
        }
        const TimeRange covered =
            sumsUp ? intervalAround(time, selection) : TimeRange{time, time + Millis(1)};
        const UtcTime end = sumsUp || time < *next ? covered.to : covered.to + selection.rowTolerance;
        row.time = covered.from;
        for (std::size_t column = 0; column < readers.size(); ++column) {
            row.cells[column] = takeSamples(readers[column], end, sumsUp ? INT64_MAX : 1);
            // Or the row would pass for the whole interval's.
            if (!readers[column].status()) {
                return fail(readers[column].status().error());
            }
        }
        for (row.notes.clear(); note != selection.notes.end() && note->time < covered.to; ++note) {
            row.notes.push_back(note->text);
        }
        if (const Status taken = take(row); !taken) {
            return fail(taken.error());
        }
    }
}

double exportedMean(const Summary& cell) {
    return cell.count == 0 ? Sample().value : std::clamp(cell.mean(), cell.min, cell.max);
}

}  // namespace panelside
