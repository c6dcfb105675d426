#include "core/trends/excursions.h"

namespace panelside {
namespace {

class ExcursionFinder {
public:
    explicit ExcursionFinder(const PenLimits& limits) : limits_(limits) {}

    /// Whether the bucket's samples would change nothing but the end of an open excursion.
    bool canSkip(const Summary& bucket) const {
        if (side_ == 0) {
            return bucket.count == 0 || (limits_.sideOf(bucket.min) == 0 && limits_.sideOf(bucket.max) == 0);
        }
        return !bucket.hasGap && limits_.sideOf(bucket.min) == side_ && limits_.sideOf(bucket.max) == side_ &&
               !isFurtherOut(bucket.min) && !isFurtherOut(bucket.max);
    }

    /// Tells of the sample before a stretch that is read, or before the end.
    void resumeAfter(const std::optional<Sample>& previous) {
        previousInside_ = previous && !previous->isGap() && limits_.sideOf(previous->value) == 0;
        if (side_ != 0 && previous) {
            found.back().time.to = previous->time;
        }
    }

    void add(const Sample& sample) {
        const int side = sample.isGap() ? 0 : limits_.sideOf(sample.value);
        if (side_ != 0 && !sample.isGap()) {
            found.back().time.to = sample.time;
            found.back().endSeen = side != side_;
        }
        if (side != 0 && side != side_) {
            found.push_back(
                {side > 0, {sample.time, sample.time}, sample, previousInside_ || side_ != 0, false});
        } else if (side != 0 && isFurtherOut(sample.value)) {
            found.back().extreme = sample;
        }
        side_ = side;
        previousInside_ = side == 0 && !sample.isGap();
    }

    std::vector<Excursion> found;

private:
    bool isFurtherOut(double value) const { return side_ * (value - found.back().extreme.value) > 0; }

    PenLimits limits_;
    int side_ = 0;
    bool previousInside_ = false;
};

}  // namespace

Result<std::vector<Excursion>> findExcursions(History& history, const SeriesKey& key, TimeRange range,
                                              const PenLimits& limits, std::size_t most) {
    constexpr int level = 3;
    constexpr Millis width = bucketWidth(level);
    const auto buckets = history.summaries(key, level, {floorTo(range.from, width), range.to});
    if (!buckets) {
        return fail(buckets.error());
    }
    ExcursionFinder finder(limits);
    const auto resumeAt = [&](UtcTime time) {
        return history.lastBefore(key, time).map([&](const auto& sample) { finder.resumeAfter(sample); });
    };
    for (const Summary& bucket : *buckets) {
        if (finder.canSkip(bucket)) {
            continue;
        }
        const TimeRange part{std::max(bucket.start, range.from), std::min(bucket.start + width, range.to)};
        const auto samples = resumeAt(part.from).and_then([&] { return history.samples(key, part); });
        if (!samples) {
            return fail(samples.error());
        }
        for (const Sample& sample : *samples) {
            finder.add(sample);
        }
        if (finder.found.size() > most) {
            finder.found.resize(most);
            return std::move(finder.found);
        }
    }
    return resumeAt(range.to).map([&] { return std::move(finder.found); });
}

}  // namespace panelside
