#pragma once

#include "core/base/progress.h"
#include "core/shifts/counters.h"
#include "core/trends/history.h"

namespace panelside {

/// A write that Panelside made to a counter.
struct CounterWrite {
    std::optional<double> before;
    double after = 0;
    bool isConfirmed = true;
};

/// From one good reading of a counter to the next.
struct CounterStep {
    Sample from;
    Sample to;
    /// Nothing was recorded for a while between them.
    bool isOutage = false;
    std::vector<CounterWrite> writes;
    /// How fast the counter rises before and after, in units a second.
    double pace = 0;

    /// One second at least, since two readings may come close together.
    double seconds() const {
        return std::max(1.0, std::chrono::duration<double>(to.time - from.time).count());
    }
    double rise() const { return to.value - from.value; }
};

/// The first and the last good reading of a walk.
struct CounterEnds {
    std::optional<Sample> first;
    std::optional<Sample> last;
};

/// Hands over, in order, each step with a change, an outage or a write, from some time before the range to
/// some time after it. Memory does not grow with the range.
Result<CounterEnds> walkCounter(History& history, const Counter& counter, TimeRange range,
                                const std::function<void(const CounterStep&)>& take,
                                const Progress& progress);

}  // namespace panelside
