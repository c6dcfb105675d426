#include "ui/plot/trends/trace_graph.h"

#include <span>

namespace panelside {
namespace {

using PixelRun = std::span<const QPointF>;

/// The stretches between gaps.
std::vector<PixelRun> runsOf(const QVector<QPointF>& points) {
    std::vector<PixelRun> runs;
    const auto isGap = [](const QPointF& point) { return !std::isfinite(point.y()); };
    const QPointF* end = points.data() + points.size();
    for (const QPointF* first = std::find_if_not(points.data(), end, isGap); first != end;) {
        const QPointF* last = std::find_if(first, end, isGap);
        runs.emplace_back(first, last);
        first = std::find_if_not(last, end, isGap);
    }
    return runs;
}

/// One upright stroke for each column of device pixels, from the line's lowest to its highest point there.
/// A dashed line leaves out some of the columns.
void fillColumns(QPainter& painter, PixelRun run, double ratio, const QRect& area, const QPen& pen) {
    const QColor colour = pen.color();
    const bool isDashed = pen.style() != Qt::SolidLine;
    const int thickness = qRound(1.75 * ratio);
    const double left = (area.left() - 2) * ratio;
    const double right = (area.right() + 2) * ratio;
    QPointF previous = run.front() * ratio;
    double column = std::floor(std::max(previous.x(), left));
    double top = qInf();
    double bottom = -qInf();
    const auto reach = [&](double y) {
        y = std::clamp(y, (area.top() - 4) * ratio, (area.bottom() + 4) * ratio);
        top = std::min(top, y);
        bottom = std::max(bottom, y);
    };
    const auto fill = [&] {
        const bool isLeftOut = isDashed && int(column / ratio) % 10 >= 5 && bottom - top < 8 * ratio;
        if (top <= bottom && !isLeftOut) {
            painter.fillRect(QRect(int(column) - thickness / 2, qRound(top) - thickness / 2, thickness,
                                   qRound(bottom) - qRound(top) + thickness),
                             colour);
        }
        top = qInf();
        bottom = -qInf();
    };
    for (const QPointF& logical : run) {
        const QPointF point = logical * ratio;
        while (column + 1 <= std::min(point.x(), right)) {
            const double share = (column + 1 - previous.x()) / (point.x() - previous.x());
            const double y = previous.y() + share * (point.y() - previous.y());
            reach(y);
            fill();
            ++column;
            reach(y);
        }
        if (point.x() >= left && point.x() <= right) {
            reach(point.y());
        }
        previous = point;
    }
    fill();
}

}  // namespace

TraceGraph::TraceGraph(QCPAxis* timeAxis, QCPAxis* valueAxis) : QCPGraph(timeAxis, valueAxis) {
    setAdaptiveSampling(false);
    setSelectable(QCP::stNone);
    // Under the earlier pens: a measurement matters more than the setpoint that it lies on.
    moveToLayer(layer(), true);
}

void TraceGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const {
    const QColor colour = pen().color();
    const bool vector = painter->modes().testFlag(QCPPainter::pmVectorized);
    const double ratio = painter->deviceTransform().m11();
    const std::vector<PixelRun> runs = runsOf(lines);
    for (auto run = runs.begin(); run != runs.end(); ++run) {
        const bool isAlone = run + 1 == runs.end() || (run + 1)->front().x() - run->front().x() > 3;
        if (isAlone && run->back().x() - run->front().x() < 1) {
            painter->fillRect(QRectF(run->front() - QPointF(2, 2), QSizeF(4, 4)), colour);
        }
    }
    painter->save();
    if (vector) {
        painter->setAntialiasing(true);
        for (const PixelRun run : runs) {
            painter->drawPolyline(run.data(), static_cast<int>(run.size()));
        }
    } else {
        painter->setAntialiasing(false);
        painter->setWorldTransform(painter->deviceTransform().inverted(), true);
        for (const PixelRun run : runs) {
            fillColumns(*painter, run, ratio, clipRect(), pen());
        }
    }
    painter->restore();
}

/// Shades a bit's lane where it is on.
void TraceGraph::drawFill(QCPPainter* painter, QVector<QPointF>* lines) const {
    if (lineStyle() != lsStepLeft) {
        return;
    }
    painter->setAntialiasing(false);
    for (qsizetype i = 1; i < lines->size(); ++i) {
        const QPointF from = lines->at(i - 1);
        const QPointF to = lines->at(i);
        if (from.y() == to.y() && to.x() > from.x()) {
            const double lane = std::floor(valueAxis()->pixelToCoord(from.y()));
            const QRectF on(from, QPointF(to.x(), valueAxis()->coordToPixel(lane + kLaneOff)));
            painter->fillRect(on.intersected(clipRect()), brush().color());
        }
    }
}

}  // namespace panelside
