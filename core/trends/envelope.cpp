#include "core/trends/envelope.h"

namespace panelside {
namespace {

/// The widest buckets that fit a column, or -1 when only the samples will do.
int levelForColumn(Millis width) {
    int level = kSummaryLevels - 1;
    while (level >= 0 && bucketWidth(level) > width) {
        --level;
    }
    return level;
}

}  // namespace

Envelope::Envelope(TimeRange range, int columns)
    : width_(std::max(Millis(1), range.span() / std::max(columns, 1))) {}

void Envelope::add(const Summary& part) {
    if (part.start >= columnEnd_) {
        closeColumn();
        // Columns are tied to the time, not to the view, so that the line does not shimmer as it scrolls.
        columnEnd_ = floorTo(part.start, width_) + width_;
        column_ = Summary{part.start};
    }
    column_.add(part);
    lastTime_ = part.start;
}

Samples Envelope::finish() {
    closeColumn();
    return std::move(line_);
}

void Envelope::closeColumn() {
    if (column_.count > 0) {
        const bool falling = !line_.empty() && line_.back().value > (column_.min + column_.max) / 2;
        line_.push_back({column_.start, falling ? column_.max : column_.min});
        if (column_.min < column_.max) {
            line_.push_back({lastTime_, falling ? column_.min : column_.max});
        }
    }
    if (column_.hasGap && !line_.empty() && !line_.back().isGap()) {
        line_.push_back(Sample::gap(lastTime_));
    }
    column_ = {};
    columnEnd_ = kAllTime.from;
}

Result<Samples> traceOf(History& history, const SeriesKey& key, TimeRange range, int columns) {
    Envelope envelope(range, columns);
    const int level = levelForColumn(envelope.columnWidth());
    const Millis step = level < 0 ? Millis(1) : bucketWidth(level);
    const TimeRange covered{floorTo(range.from, step), floorTo(range.to - Millis(1), step) + step};
    const auto addNeighbour = [&](const std::optional<Sample>& sample) {
        if (sample) {
            // In a shared column it would pull a spike at the edge out of sight.
            envelope.closeColumn();
            envelope.add(Summary::of(*sample));
            envelope.closeColumn();
        }
    };
    const auto addSamples = [&](const Samples& samples) {
        for (const Sample& sample : samples) {
            envelope.add(Summary::of(sample));
        }
    };
    const auto addBuckets = [&](const Summaries& buckets) {
        for (Summary bucket : buckets) {
            bucket.start = std::min(std::max(bucket.start + step / 2, range.from), range.to - Millis(1));
            envelope.add(bucket);
        }
    };
    return history.lastBefore(key, covered.from)
        .map(addNeighbour)
        .and_then([&] {
            return level < 0 ? history.samples(key, covered).map(addSamples)
                             : history.summaries(key, level, covered).map(addBuckets);
        })
        .and_then([&] { return history.firstFrom(key, covered.to).map(addNeighbour); })
        .map([&] { return envelope.finish(); });
}

}  // namespace panelside
