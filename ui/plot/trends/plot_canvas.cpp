#include "ui/plot/trends/plot_canvas.h"

#include "ui/plot/trends/plot_overlay.h"
#include "ui/plot/trends/trace_graph.h"

namespace panelside {
namespace {

int laneCount(const std::vector<PlotPen>& pens, std::size_t from = 0) {
    return static_cast<int>(std::count_if(pens.begin() + static_cast<std::ptrdiff_t>(from), pens.end(),
                                          [](const PlotPen& pen) { return pen.bit && pen.visible; }));
}

}  // namespace

PlotCanvas::PlotCanvas(QWidget* parent) : QCustomPlot(parent), lanes_(new QCPAxisRect(this)) {
    QCPAxisRect* values = axisRect();
    plotLayout()->addElement(1, 0, lanes_);
    plotLayout()->setRowSpacing(0);
    setAutoAddPlottableToLegend(false);

    auto* sides = new QCPMarginGroup(this);
    for (QCPAxisRect* rect : {values, lanes_}) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, sides);
        rect->axis(QCPAxis::atBottom)->setTicker(timeTicker_);
        for (QCPAxis* axis : rect->axes()) {
            axis->setSubTicks(false);
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
        }
    }
    lanes_->axis(QCPAxis::atLeft)->setTicks(false);
    valueAxes_.assign({});
    setLocale(QLocale::c());
    new PlotOverlay(this);  // Owned by the plot.
    arrangeAxes();
}

void PlotCanvas::setPens(std::vector<PlotPen> pens) {
    content.pens = std::move(pens);
    clearGraphs();
    const std::vector<QCPAxis*> axes = valueAxes_.assign(content.pens);
    for (const PlotPen& pen : content.pens) {
        QCPAxis* valueAxis = axes[graphCount()];
        auto* trace = pen.bit ? new TraceGraph(lanes_->axis(QCPAxis::atBottom), lanes_->axis(QCPAxis::atLeft))
                              : new TraceGraph(xAxis, valueAxis);
        trace->setLineStyle(pen.bit ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
        trace->setVisible(pen.visible);
        trace->setName(pen.unit.isEmpty() ? pen.name : QString("%1 (%2)").arg(pen.name, pen.unit));
    }
    arrangeAxes();
    applyPalette(colours_);
}

void PlotCanvas::arrangeAxes() {
    const int lanes = laneCount(content.pens);
    const int line = fontMetrics().height();
    const bool values = lanes == 0 || std::ranges::any_of(content.pens, [](const PlotPen& pen) {
                            return pen.visible && !pen.bit;
                        });
    // Room for both lines of a time label always, so that the plot does not jump as dates come and go.
    const int labels = 2 * line + 14;
    QCPAxisRect* upper = xAxis->axisRect();
    // The pens' numbers stand between the plot and its right axis, where they hide nothing.
    yAxis2->setOffset(line + 6);
    upper->setMinimumMargins({15, 18, line + 14, lanes == 0 ? labels : 6});
    upper->setMinimumSize(50, 0);
    upper->setMaximumSize(QWIDGETSIZE_MAX, values ? QWIDGETSIZE_MAX : 1);
    lanes_->setMinimumMargins({15, 0, 22, lanes == 0 ? 0 : labels});
    lanes_->setMinimumSize(50, 0);
    lanes_->setMaximumSize(QWIDGETSIZE_MAX, values ? lanes * (line + 12) : QWIDGETSIZE_MAX);
    lanes_->setVisible(lanes > 0);
    lanes_->axis(QCPAxis::atBottom)->setVisible(lanes > 0);
    lanes_->axis(QCPAxis::atLeft)->setRange(0, std::max(lanes, 1));
    plotLayout()->setRowStretchFactor(1, lanes > 0 ? 1 : 0.0001);
    xAxis->setTickLabels(lanes == 0);
    xAxis->setVisible(values);
}

std::vector<QRect> PlotCanvas::legendBoxes(int width) const {
    const int line = fontMetrics().height() + 4;
    std::vector<QRect> boxes(graphCount());
    QPoint next(16, content.title.isEmpty() ? 4 : line + 8);
    for (int pen = 0; content.legend && pen < graphCount(); ++pen) {
        if (graph(pen)->visible()) {
            const int needed = line + fontMetrics().horizontalAdvance(graph(pen)->name()) + 18;
            next = next.x() > 16 && next.x() + needed > width ? QPoint(16, next.y() + line) : next;
            boxes[pen] = QRect(next, QSize(needed, line));
            next.rx() += needed;
        }
    }
    return boxes;
}

void PlotCanvas::setTrace(int pen, const Samples& line) {
    const bool bit = content.pens.at(pen).bit;
    const double off = laneCount(content.pens, pen + 1) + kLaneOff;
    QVector<QCPGraphData> points;
    points.reserve(std::ssize(line));
    for (const Sample& sample : line) {
        const double drawn = bit ? off + (sample.value != 0 ? kLaneOn - kLaneOff : 0) : sample.value;
        points.append({axisSeconds(sample.time), sample.isGap() ? qQNaN() : drawn});
    }
    graph(pen)->data()->set(points, true);
}

void PlotCanvas::setRange(TimeRange range) {
    for (QCPAxis* axis : {xAxis, lanes_->axis(QCPAxis::atBottom)}) {
        axis->setRange(axisSeconds(range.from), axisSeconds(range.to));
    }
}

void PlotCanvas::applyPalette(const QPalette& colours) {
    colours_ = colours;
    const QColor ink = colours.color(QPalette::Text);
    const QColor ground = colours.color(QPalette::Base);
    const auto inkShare = [&](int percent) {
        const auto mix = [&](int a, int b) { return (a * percent + b * (100 - percent)) / 100; };
        return QColor(mix(ink.red(), ground.red()), mix(ink.green(), ground.green()),
                      mix(ink.blue(), ground.blue()));
    };
    setBackground(ground);
    for (QCPAxis* axis : xAxis->axisRect()->axes() + lanes_->axes()) {
        axis->setBasePen(QPen(inkShare(50), 0));
        axis->setTickPen(QPen(inkShare(50), 0));
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->setTickLabelFont(font());
        axis->setLabelFont(font());
        axis->grid()->setPen(QPen(inkShare(11), 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    for (int pen = 0; pen < graphCount(); ++pen) {
        QColor colour = penColour(content.pens[pen].colourOf.value_or(pen), colours);
        const Qt::PenStyle style = content.pens[pen].dashed ? Qt::DashLine : Qt::SolidLine;
        graph(pen)->setPen(QPen(colour, 1.5, style, Qt::RoundCap, Qt::RoundJoin));
        colour.setAlpha(60);
        graph(pen)->setBrush(content.pens[pen].bit ? QBrush(colour) : QBrush());
    }
}

void PlotCanvas::fitAxes(QSize size) {
    const int width = size.width();
    const int lines = size.height() / fontMetrics().height() - 2 * laneCount(content.pens);
    valueAxes_.fit(content, std::clamp(lines / 4, 1, 6));
    xAxis->ticker()->setTickCount(std::max(2, width / (fontMetrics().horizontalAdvance("0000-00-00") + 36)));
    QMargins margins = xAxis->axisRect()->minimumMargins();
    margins.setTop(18);
    for (const QRect& box : legendBoxes(width)) {
        margins.setTop(std::max(margins.top(), box.bottom() + 18));
    }
    xAxis->axisRect()->setMinimumMargins(margins);
}

QRect PlotCanvas::plotArea() const {
    const QRect values = xAxis->axisRect()->rect();
    return lanes_->visible() ? QRect(values.topLeft(), lanes_->rect().bottomRight()) : values;
}

}  // namespace panelside
