#pragma once

#include <qcustomplot.h>

#include "ui/plot/trends/time_ticker.h"
#include "ui/plot/trends/value_axes.h"

namespace panelside {

inline double axisSeconds(UtcTime time) {
    return std::chrono::duration<double>(time.time_since_epoch()).count();
}

/// The axes and graphs of a trend. It holds only what one frame draws.
class PlotCanvas final : public QCustomPlot {
public:
    explicit PlotCanvas(QWidget* parent);

    void setPens(std::vector<PlotPen> pens);
    void setTrace(int pen, const Samples& line);
    void setRange(TimeRange range);
    void setZone(TimeZone zone) { timeTicker_->zone = std::move(zone); }
    void setElapsedFrom(std::optional<UtcTime> origin) { timeTicker_->origin = origin; }
    void applyPalette(const QPalette& colours);
    /// Fits the value axes and the ticks to the range, for a plot of that size.
    void fitAxes(QSize size);

    /// The values and the lanes together.
    QRect plotArea() const;
    /// Where each pen stands in the legend; empty for a pen that is not in it.
    std::vector<QRect> legendBoxes(int width) const;
    double xOf(UtcTime time) const { return xAxis->coordToPixel(axisSeconds(time)); }
    const QPalette& colours() const { return colours_; }

    PlotContent content;

private:
    void arrangeAxes();

    QCPAxisRect* lanes_;
    ValueAxes valueAxes_{*this};
    QSharedPointer<LocalTimeTicker> timeTicker_ = QSharedPointer<LocalTimeTicker>::create();
    QPalette colours_;
};

}  // namespace panelside
