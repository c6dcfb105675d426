#pragma once

#include "core/runs/run.h"
#include "core/trends/history.h"

// A history keeps a run as events at its start, each with all of it. The last one holds. So their order does
// not depend on the computer's clock, and earlier wordings stay in the file.
namespace panelside {

struct RunLog {
    /// In the order of their starts.
    std::vector<Run> runs;
    /// Of removed runs too.
    int lastNumber = 0;
};

HistoryEvent eventOfRun(const Run& run);
HistoryEvent eventOfRemoval(const Run& run);

/// A run whose point has changed its meaning since names the series that its samples were moved to.
Result<RunLog> readRunLog(History& history);
void followRetirement(Run& run, const HistoryEvent& retired);

/// The time of the newest value of the run's measurement, if there is one since its start.
Result<std::optional<UtcTime>> lastRecordedSince(History& history, const Run& run);

/// Retention: deletes what is older, but for what belongs to a run.
Status eraseAllButRuns(History& history, UtcTime before);

}  // namespace panelside
