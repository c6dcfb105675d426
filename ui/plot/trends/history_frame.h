#pragma once

#include "ui/plot/trends/trend_plot.h"

namespace panelside {

/// Reads and draws one frame. `keys` go with the plot's pens. Without a history the lines are empty,
/// and so is a line that cannot be read.
Status drawHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range);
/// As drawHistory, but it neither sets the plot's range nor redraws. The range may be empty.
Status loadHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range);
/// Gives the pen, for this range, what was recorded `shift` earlier.
Status loadEarlier(TrendPlot& plot, int pen, History* history, const SeriesKey& key, TimeRange range,
                   Millis shift);

}  // namespace panelside
