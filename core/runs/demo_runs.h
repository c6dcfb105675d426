#pragma once

#include "core/runs/run.h"
#include "core/trends/history.h"

namespace panelside {

struct DemoRuns {
    std::vector<Run> runs;
    /// Their samples.
    HistoryBatch history;
};

/// Four simulated runs of the demo oven's program, which end before `end`: a good one, one with the door
/// opened during the soak, one with the cable pulled, and another good one. They are numbered from 1, and
/// are otherwise like `pattern`.
DemoRuns demoRuns(const Run& pattern, UtcTime end);

}  // namespace panelside
