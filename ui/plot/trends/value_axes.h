#pragma once

#include <qcustomplot.h>

#include "ui/plot/trends/plot_content.h"

namespace panelside {

/// A plot's value axes: on either side, one for each unit.
class ValueAxes {
public:
    explicit ValueAxes(QCustomPlot& plot) : plot_(plot) {}

    /// Gives each pen's axis. The plot must have no graphs.
    std::vector<QCPAxis*> assign(const std::vector<PlotPen>& pens);
    /// Fits each axis to its pens' graphs, limits and band.
    void fit(const PlotContent& content, int tickCount);

private:
    struct Group {
        QCPAxis* axis = nullptr;
        AxisScale scale;
        std::vector<int> pens;
    };

    QCPAxis* unusedAxis(bool isRight);
    void label(const Group& group, const std::vector<PlotPen>& pens) const;

    QCustomPlot& plot_;
    std::vector<Group> groups_;
};

}  // namespace panelside
