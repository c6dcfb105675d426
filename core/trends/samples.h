#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "core/base/clock.h"
#include "core/base/strings.h"

namespace panelside {

using Millis = std::chrono::milliseconds;

/// Includes `from` and excludes `to`.
struct TimeRange {
    UtcTime from;
    UtcTime to;

    Millis span() const { return to - from; }
    bool contains(UtcTime time) const { return from <= time && time < to; }
    bool operator==(const TimeRange&) const = default;
};

/// Wider than any history, and still safe to calculate with.
inline constexpr TimeRange kAllTime{UtcTime(Millis(-(1LL << 50))), UtcTime(Millis(1LL << 50))};

/// Rounds down to a multiple of `step` since 1970.
constexpr UtcTime floorTo(UtcTime time, Millis step) {
    const Millis rest = time.time_since_epoch() % step;
    return time - (rest < Millis(0) ? rest + step : rest);
}

/// Which point of which device. The name's case does not count.
struct SeriesKey {
    SeriesKey() = default;
    SeriesKey(int deviceId, std::string_view pointName) : device(deviceId), point(lowerCase(pointName)) {}
    auto operator<=>(const SeriesKey&) const = default;

    int device = 0;
    std::string point;
};

/// A value, or a gap: nothing is known from a gap's time until the next value.
struct Sample {
    UtcTime time;
    double value = std::numeric_limits<double>::quiet_NaN();

    static Sample gap(UtcTime at) { return {at}; }
    bool isGap() const { return !std::isfinite(value); }
};
using Samples = std::vector<Sample>;

/// What is kept of the samples in a stretch of time. Gaps count towards `hasGap` alone.
struct Summary {
    UtcTime start;
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    double sum = 0;
    std::int64_t count = 0;
    bool hasGap = false;

    static Summary of(const Sample& sample) {
        return sample.isGap() ? Summary{.start = sample.time, .hasGap = true}
                              : Summary{sample.time, sample.value, sample.value, sample.value, 1, false};
    }
    void add(const Summary& other) {
        min = other.min < min ? other.min : min;
        max = other.max > max ? other.max : max;
        sum += other.sum;
        count += other.count;
        hasGap = hasGap || other.hasGap;
    }
    double mean() const { return sum / static_cast<double>(count); }
};
using Summaries = std::vector<Summary>;

/// Summaries are kept for buckets of about 8 s, 33 s, 2 min, 9 min, 35 min and 140 min, counted from 1970.
inline constexpr int kSummaryLevels = 6;
constexpr Millis bucketWidth(int level) {
    return Millis(8192LL << (2 * level));
}

/// Adds samples to a level's buckets. Both are in order of time.
void addToSummaries(Summaries& buckets, const Samples& samples, int level);
/// Both are in order of time. Samples of equal time are all kept, the added ones last.
void mergeSamples(Samples& samples, const Samples& added);

}  // namespace panelside
