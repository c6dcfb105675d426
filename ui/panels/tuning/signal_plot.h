#pragma once

#include "core/tuning/process_model.h"
#include "ui/plot/trends/plot_curves.h"

namespace panelside {

/// The trend plot, for signals that count seconds from zero.
class SignalPlot : public TrendPlot {
public:
    SignalPlot(const QString& name, const QString& accessibleName);

    /// `isHeld` draws steps, for an output that keeps each value until the next.
    static PlotCurve curveOf(PlotPen pen, const tuning::Signal& signal, bool isHeld = false);
    void draw(std::vector<PlotCurve> curves, double from, double to);

private:
    std::vector<PlotCurve> curves_;
};

}  // namespace panelside
