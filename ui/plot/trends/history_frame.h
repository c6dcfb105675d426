#pragma once

#include "ui/plot/trends/trend_plot.h"

namespace panelside {

/// Reads and draws one frame. `keys` go with the plot's pens. Without a history the lines are empty,
/// and so is a line that cannot be read.
Status drawHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range);

}  // namespace panelside
