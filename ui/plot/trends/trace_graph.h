#pragma once

#include <qcustomplot.h>

namespace panelside {

/// A bit's lane is one unit of its axis high. Off and on are drawn at these heights in it.
inline constexpr double kLaneOff = 0.12;
inline constexpr double kLaneOn = 0.88;

/// A graph with a line two pixels thick at the price of a thin one: Qt strokes wide pens some thirty
/// times slower. It also shows a lone sample between two gaps, which a line cannot.
class TraceGraph final : public QCPGraph {
public:
    TraceGraph(QCPAxis* timeAxis, QCPAxis* valueAxis);

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override;
    void drawFill(QCPPainter* painter, QVector<QPointF>* lines) const override;
};

}  // namespace panelside
