#include "ui/plot/trends/plot_overlay.h"

namespace panelside {
namespace {

void drawTag(QCPPainter& painter, const QRectF& box, const QString& text, const QColor& ground) {
    painter.fillRect(box, ground);
    painter.setPen(inkOn(ground));
    painter.drawText(box, Qt::AlignCenter, text);
}

/// That of a dashed line is hollow, since it may share its colour.
void drawPenTag(QCPPainter& painter, const QRectF& box, const PlotCanvas& canvas, int pen) {
    const QColor colour = canvas.graph(pen)->pen().color();
    const bool isHollow = canvas.content.pens[pen].dashed;
    drawTag(painter, box, QString::number(canvas.content.pens[pen].numberAt(pen)),
            isHollow ? canvas.colours().color(QPalette::Base) : colour);
    if (isHollow) {
        painter.setPen(QPen(colour, 1.5, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box.adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

/// A diamond for a write, a triangle for another master's, a flag for a note, an hourglass for a step of the
/// clock.
QPolygonF markShape(Mark::Kind kind) {
    switch (kind) {
    case Mark::Kind::Write:
        return QPolygonF({{0, 0}, {-5, -6}, {0, -12}, {5, -6}});
    case Mark::Kind::OtherMastersWrite:
        return QPolygonF({{0, 0}, {-6, -11}, {6, -11}});
    case Mark::Kind::ClockStep:
        return QPolygonF({{-5, 0}, {5, -12}, {-5, -12}, {5, 0}});
    default:
        return QPolygonF({{-1, 0}, {-1, -15}, {11, -10.5}, {1, -6}, {1, 0}});
    }
}

}  // namespace

void PlotOverlay::draw(QCPPainter* painter) {
    painter->setFont(canvas_->font());
    drawAlarms(*painter);
    drawGaps(*painter);
    if (const auto band = canvas_->content.band; band && canvas_->graphCount() > 0) {
        drawBand(*painter, *band);
    }
    for (int pen = 0; pen < canvas_->graphCount(); ++pen) {
        if (canvas_->graph(pen)->visible() && !canvas_->content.pens[pen].bit) {
            drawLimits(*painter, pen);
        }
    }
    drawLegend(*painter);
    drawPenLabels(*painter);
    if (const auto cursors = canvas_->content.cursors) {
        drawCursors(*painter, *cursors);
    }
    drawMarks(*painter);
}

/// The hatched strip tells it where the tint is lost: in print, or to a colour-blind eye.
void PlotOverlay::drawAlarms(QCPPainter& painter) const {
    constexpr int stripHeight = 8;
    const QRect area = canvas_->plotArea();
    QRegion bands;
    for (const PlotAlarm& alarm : canvas_->content.alarms) {
        const int left = qRound(canvas_->xOf(alarm.time.from));
        bands +=
            QRect(left, area.top(), std::max(qRound(canvas_->xOf(alarm.time.to)) - left, 2), area.height());
    }
    const QColor ink(0xD3, 0x2F, 0x2F);
    QColor tint = ink;
    tint.setAlpha(36);
    painter.setPen(QPen(ink, 1));
    for (const QRect& band : bands) {
        painter.fillRect(band, tint);
        painter.fillRect(QRect(band.left(), band.top() + stripHeight, band.width(), 1), ink);
        for (int x = band.left(); x <= band.right(); x += 5) {
            painter.drawLine(QLineF(x, band.top() + stripHeight, std::min(x + 4, band.right()), band.top()));
        }
    }
}

void PlotOverlay::drawBand(QCPPainter& painter, const PlotBand& band) const {
    const QRectF area = canvas_->xAxis->axisRect()->rect();
    const QCPGraph* graph = canvas_->graph(0);
    QRectF box(QPointF(area.left(), graph->valueAxis()->coordToPixel(band.values.max)),
               QPointF(area.right(), graph->valueAxis()->coordToPixel(band.values.min)));
    QColor tint = graph->pen().color();
    tint.setAlpha(36);
    painter.fillRect(box & area, tint);
    if (band.held) {
        box.setLeft(canvas_->xOf(band.held->from));
        box.setRight(canvas_->xOf(band.held->to));
        tint.setAlpha(60);
        painter.fillRect(box & area, tint);
    }
}

/// The reason stands across a wide gap and along a narrow one. Where there is no room, the pointer tells it.
void PlotOverlay::drawGaps(QCPPainter& painter) const {
    const QRect area = canvas_->plotArea();
    const double side = painter.fontMetrics().height();
    QColor ink = canvas_->colours().color(QPalette::Text);
    ink.setAlpha(190);
    painter.setPen(ink);
    ink.setAlpha(22);
    double free = area.left();
    for (const PlotGap& gap : canvas_->content.gaps) {
        const double left = canvas_->xOf(gap.time.from);
        const QRectF band(left, area.top(), std::max(canvas_->xOf(gap.time.to) - left, 1.0), area.height());
        painter.fillRect(band, ink);
        const double length = painter.fontMetrics().horizontalAdvance(gap.reason) + 8;
        const double middle = (std::max(left, free) + band.right()) / 2;
        if (band.right() - std::max(left, free) >= length) {
            painter.drawText(QRectF(middle - length / 2, band.top() + 4, length, side), Qt::AlignCenter,
                             gap.reason);
            free = middle + length / 2;
        } else if (band.width() >= side / 2 && middle - side / 2 >= free && length <= band.height()) {
            painter.save();
            painter.translate(middle - side / 2, band.top() + length);
            painter.rotate(-90);
            painter.drawText(QRectF(0, 0, length, side), Qt::AlignCenter, gap.reason);
            painter.restore();
            free = middle + side / 2;
        }
    }
}

void PlotOverlay::drawLegend(QCPPainter& painter) const {
    const QColor ink = canvas_->colours().color(QPalette::Text);
    const int side = painter.fontMetrics().height();
    painter.setPen(ink);
    painter.drawText(QRect(16, 4, canvas_->viewport().width() - 32, side + 4), Qt::AlignVCenter,
                     canvas_->content.title);
    const std::vector<QRect> boxes = canvas_->legendBoxes(canvas_->viewport().width());
    for (int pen = 0; pen < canvas_->graphCount(); ++pen) {
        if (const QRect box = boxes[pen]; !box.isEmpty()) {
            drawPenTag(painter, QRect(box.left(), box.top() + 2, side, side), *canvas_, pen);
            painter.setPen(ink);
            painter.drawText(box.adjusted(side + 4, 0, 0, 0), Qt::AlignVCenter, canvas_->graph(pen)->name());
        }
    }
}

void PlotOverlay::drawLimits(QCPPainter& painter, int pen) const {
    const QCPGraph* graph = canvas_->graph(pen);
    const AlarmLimits& limits = canvas_->content.pens[pen].limits;
    const QRect area = canvas_->plotArea();
    const auto drawLimit = [&](const std::optional<double>& limit, const QString& pattern) {
        if (limit && graph->valueAxis()->range().contains(*limit)) {
            const double y = graph->valueAxis()->coordToPixel(*limit);
            painter.setPen(QPen(graph->pen().color(), 0, Qt::DashLine));
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
            painter.setPen(canvas_->colours().color(QPalette::Text));
            painter.drawText(QPointF(area.left() + 8, y - 4),
                             pattern.arg(canvas_->content.pens[pen].name, QString::number(*limit, 'g', 10)));
        }
    };
    drawLimit(limits.low, QCoreApplication::translate("TrendPlot", "%1: low limit %2"));
    drawLimit(limits.high, QCoreApplication::translate("TrendPlot", "%1: high limit %2"));
}

/// Its pen's number stands beside the end of each line, so that colour is not the only way to tell them
/// apart.
void PlotOverlay::drawPenLabels(QCPPainter& painter) const {
    const QRect area = canvas_->plotArea();
    const double side = painter.fontMetrics().height();
    std::vector<std::pair<double, int>> tags;
    for (int pen = 0; pen < canvas_->graphCount(); ++pen) {
        const QCPGraph* graph = canvas_->graph(pen);
        const auto end = std::make_reverse_iterator(graph->data()->constBegin());
        const auto last = std::find_if(
            std::make_reverse_iterator(graph->data()->findEnd(canvas_->xAxis->range().upper, false)), end,
            [](const QCPGraphData& point) { return !std::isnan(point.value); });
        if (!graph->visible() || last == end || last->key < canvas_->xAxis->range().lower) {
            continue;
        }
        if (canvas_->content.pens[pen].bit) {
            drawLaneName(painter, pen, graph->valueAxis()->coordToPixel(std::floor(last->value) + 0.5));
        } else {
            tags.emplace_back(graph->valueAxis()->coordToPixel(last->value) - side / 2, pen);
        }
    }
    // Numbers that would cover each other move apart, in the order of their lines.
    std::ranges::sort(tags);
    double free = area.top() - side;
    double left = static_cast<double>(tags.size());
    for (const auto& [wanted, pen] : tags) {
        const double top = std::max(free, std::min(wanted, area.bottom() - (side + 1) * left--));
        drawPenTag(painter, QRectF(area.right() + 4, top, side, side), *canvas_, pen);
        free = top + side + 1;
    }
}

void PlotOverlay::drawLaneName(QCPPainter& painter, int pen, double middle) const {
    const QString& name = canvas_->content.pens[pen].name;
    const double side = painter.fontMetrics().height();
    const QRectF tag(canvas_->plotArea().left() + 4, middle - side / 2, side, side);
    const QRectF label(tag.topRight(), QSizeF(painter.fontMetrics().horizontalAdvance(name) + 8, side));
    QColor veil = canvas_->colours().color(QPalette::Base);
    veil.setAlpha(190);
    painter.fillRect(label, veil);
    painter.setPen(canvas_->colours().color(QPalette::Text));
    painter.drawText(label, Qt::AlignCenter, name);
    drawPenTag(painter, tag, *canvas_, pen);
}

void PlotOverlay::drawMarks(QCPPainter& painter) const {
    const QRect area = canvas_->plotArea();
    painter.setAntialiasing(true);
    painter.setPen(Qt::NoPen);
    painter.setBrush(canvas_->colours().color(QPalette::Text));
    double lastX = -qInf();
    Mark::Kind lastKind{};
    for (const Mark& mark : canvas_->content.marks) {
        const double x = canvas_->xOf(mark.time);
        if (x >= area.left() && x <= area.right() + 1 && (x - lastX >= 3 || mark.kind != lastKind)) {
            painter.drawPolygon(markShape(mark.kind).translated(x, area.bottom()));
            lastX = x;
            lastKind = mark.kind;
        }
    }
}

void PlotOverlay::drawCursors(QCPPainter& painter, TimeRange cursors) const {
    const QRect area = canvas_->plotArea();
    const QColor ink = canvas_->colours().color(QPalette::Text);
    for (const auto& [time, name] : {std::pair(cursors.from, "A"), std::pair(cursors.to, "B")}) {
        const double x = canvas_->xOf(time);
        if (x >= area.left() - 1 && x <= area.right() + 1) {
            painter.setPen(QPen(ink, 0));
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
            drawTag(painter, QRectF(x - 9, area.top() - 17, 18, 17), name, ink);
        }
    }
}

}  // namespace panelside
