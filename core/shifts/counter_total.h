#pragma once

#include "core/base/progress.h"
#include "core/shifts/counters.h"
#include "core/trends/history.h"

namespace panelside {

/// Something that a reader of a counter's total must know.
struct CounterEvent {
    enum class Kind {
        Preset,        ///< Written by Panelside. The change is not counted.
        Jump,          ///< Too large for its pace, or backwards: taken for a preset, and not counted.
        Outage,        ///< Not recorded, but the counter went on. `amount` is in the total.
        OutageReset,   ///< It was reset or set meanwhile. `amount` is in the total, and more may have been
                       ///< made.
        OutageAtEdge,  ///< It reaches outside the range, so `amount` belongs to neither side for certain.
        Unrecorded,    ///< No reading is known on one side of it.
    };

    Kind kind = Kind::Preset;
    TimeRange time;
    /// The readings on either side; NaN where there is none.
    double before = std::numeric_limits<double>::quiet_NaN();
    double after = std::numeric_limits<double>::quiet_NaN();
    double amount = 0;
};

struct CounterTotal {
    static constexpr std::size_t kMostEvents = 100;

    /// Nothing if the counter was not recorded in the range.
    std::optional<double> made;
    /// More may have been made while nothing was recorded.
    bool isAtLeast = false;
    /// Returns to zero, and wraps around the end of its range.
    int resets = 0;
    /// The first kMostEvents of `eventCount`.
    std::vector<CounterEvent> events;
    std::size_t eventCount = 0;
    /// It never showed anything but zero, like the counter of an input that is not wired.
    bool isUnused = false;
};

/// What was counted in the range, across resets, presets and wrap-around. A count belongs to the time at
/// which it was read, so the totals of adjoining ranges add up, but for an outage across their border.
Result<CounterTotal> totalOf(History& history, const Counter& counter, TimeRange range,
                             const Progress& progress = {});

}  // namespace panelside
