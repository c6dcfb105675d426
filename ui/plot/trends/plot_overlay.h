#pragma once

#include "ui/plot/trends/plot_canvas.h"

namespace panelside {

/// Draws over the lines: time in alarm, gaps, limits, the pens' numbers, the lanes' names, marks and cursors.
class PlotOverlay final : public QCPLayerable {
public:
    explicit PlotOverlay(PlotCanvas* canvas) : QCPLayerable(canvas, "legend"), canvas_(canvas) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override;

private:
    void drawAlarms(QCPPainter& painter) const;
    void drawBand(QCPPainter& painter, const PlotBand& band) const;
    void drawGaps(QCPPainter& painter) const;
    void drawLegend(QCPPainter& painter) const;
    void drawLimits(QCPPainter& painter, int pen) const;
    void drawPenLabels(QCPPainter& painter) const;
    void drawLaneName(QCPPainter& painter, int pen, double middle) const;
    void drawMarks(QCPPainter& painter) const;
    void drawCursors(QCPPainter& painter, TimeRange cursors) const;

    PlotCanvas* canvas_;
};

}  // namespace panelside
