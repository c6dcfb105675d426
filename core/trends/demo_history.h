#pragma once

#include "core/trends/history.h"

namespace panelside {

struct DemoOven {
    SeriesKey measurement;
    SeriesKey setpoint;
    SeriesKey output;
    /// The setpoint at which the day ends.
    double target = 0;
    /// What an operator noted about the dip, in the user's language.
    std::string note;
};

/// A simulated day of an oven under PI control, ending at `end`. It holds a setpoint step, a few minutes
/// without replies, and a dip at about two in the night, while the heater had no power.
HistoryBatch demoHistory(const DemoOven& oven, UtcTime end, Millis utcOffset);

}  // namespace panelside
