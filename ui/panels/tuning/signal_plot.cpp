#include "ui/panels/tuning/signal_plot.h"

#include "ui/widgets/controls.h"

namespace panelside {

SignalPlot::SignalPlot(const QString& name, const QString& accessibleName) {
    named(this, name, accessibleName);
    setElapsedFrom(UtcTime());
    setLegendShown(true);
    setInteractive(false);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(160, 110);
    connect(this, &TrendPlot::resized, this, [this] { drawCurves(*this, curves_, range()); });
    draw({}, 0, 60);
}

PlotCurve SignalPlot::curveOf(PlotPen pen, const tuning::Signal& signal, bool isHeld) {
    PlotCurve curve{std::move(pen)};
    for (const tuning::TimedValue& sample : signal) {
        if (isHeld && !curve.line.empty()) {
            curve.line.push_back({elapsedTime(sample.time), curve.line.back().value});
        }
        curve.line.push_back({elapsedTime(sample.time), sample.value});
    }
    return curve;
}

void SignalPlot::draw(std::vector<PlotCurve> curves, double from, double to) {
    curves_ = std::move(curves);
    const double span = std::clamp(to - from, 1.0, std::chrono::duration<double>(kLongestSpan).count());
    drawCurves(*this, curves_, {elapsedTime(from), elapsedTime(from + span)});
}

}  // namespace panelside
