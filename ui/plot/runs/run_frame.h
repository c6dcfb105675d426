#pragma once

#include "ui/plot/trends/trend_plot.h"
#include "ui/session/runs/run_sheet.h"

namespace panelside {

/// From the run's start to the end of the longer: the run, or what it is compared with.
TimeRange wholeRangeOf(const RunSheet& sheet);

/// Draws the run with its band, over its comparison, against the time since their starts.
Status drawRun(TrendPlot& plot, History* history, const RunSheet& sheet, TimeRange range);

}  // namespace panelside
