#pragma once

#include "core/trends/history.h"

namespace panelside {

struct PenLimits {
    std::optional<double> low;
    std::optional<double> high;

    bool operator==(const PenLimits&) const = default;
    /// -1 below the low limit, 1 above the high one, else 0. A value on a limit is within it.
    int sideOf(double value) const { return low && value < *low ? -1 : (high && value > *high ? 1 : 0); }
};

/// A stay beyond a limit.
struct Excursion {
    bool high = false;
    /// The first sample beyond the limit, and the first one back (or the last that is known).
    TimeRange time;
    Sample extreme;
    /// False where a gap or the edge of the range hides the crossing, so that the stay may be longer.
    bool startSeen = true;
    bool endSeen = true;
};

/// The first `most` in the range. Stretches whose summaries show no crossing are not read.
Result<std::vector<Excursion>> findExcursions(History& history, const SeriesKey& key, TimeRange range,
                                              const PenLimits& limits, std::size_t most);

}  // namespace panelside
