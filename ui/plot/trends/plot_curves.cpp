#include "ui/plot/trends/plot_curves.h"

#include "core/trends/envelope.h"

namespace panelside {
namespace {

/// With the sample on either side of the range, so that the line reaches the plot's edges.
Samples thinnedCurve(const Samples& line, TimeRange range, int columns) {
    auto first = std::ranges::lower_bound(line, range.from, {}, &Sample::time);
    auto last = std::ranges::upper_bound(line, range.to, {}, &Sample::time);
    first -= first == line.begin() ? 0 : 1;
    last += last == line.end() ? 0 : 1;
    Envelope envelope(range, columns);
    for (; first < last; ++first) {
        envelope.add(Summary::of(*first));
    }
    return envelope.finish();
}

}  // namespace

void drawCurves(TrendPlot& plot, const std::vector<PlotCurve>& curves, TimeRange range) {
    std::vector<PlotPen> pens(curves.size());
    std::ranges::transform(curves, pens.begin(), &PlotCurve::pen);
    plot.setPens(std::move(pens));
    plot.setRange(range);
    for (std::size_t pen = 0; pen < curves.size(); ++pen) {
        plot.setTrace(static_cast<int>(pen), thinnedCurve(curves[pen].line, range, plot.columns()));
    }
    plot.redraw();
}

}  // namespace panelside
