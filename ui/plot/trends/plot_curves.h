#pragma once

#include "ui/plot/trends/trend_plot.h"

namespace panelside {

/// A line from memory, such as a model's. Its samples are in order of time, and may be any number.
struct PlotCurve {
    PlotPen pen;
    Samples line;
};

/// For a curve that has no date: the time that an axis counted from `UtcTime()` shows as these seconds.
inline UtcTime elapsedTime(double seconds) {
    return UtcTime(Millis(std::llround(seconds * 1000)));
}

/// Draws one frame of just these curves. Call it again on TrendPlot::resized.
void drawCurves(TrendPlot& plot, const std::vector<PlotCurve>& curves, TimeRange range);

}  // namespace panelside
