#include "ui/panels/overview/small_trend.h"

#include "core/trends/axis_scale.h"

namespace panelside {

void paintSmallTrend(QPainter& painter, const QRect& box, const PlantOverview::MainValue& value,
                     const QPalette& palette) {
    painter.fillRect(box, palette.window());
    if (value.recent.empty() || box.width() < 2) {
        return;
    }
    const UtcTime now = systemClock().utcNow();
    // Starting narrow lets the first seconds be seen to move.
    const Millis span =
        std::clamp<Millis>(now - value.recent.front().time, std::chrono::seconds(30), PlantOverview::kSpan);
    // One summary a column keeps a spike, and bounds the work.
    Summaries columns(box.width());
    Summary seen;
    for (const Sample& sample : value.recent) {
        if (const Millis offset = sample.time - (now - span); offset >= Millis(0) && offset <= span) {
            columns[offset * (box.width() - 1) / span].add(Summary::of(sample));
            seen.add(Summary::of(sample));
        }
    }
    const auto axis =
        value.point->type == ValueType::Bit ? AxisRange{-0.2, 1.2} : fitAxis(scaleFor(*value.point), seen);
    if (!axis) {
        return;
    }
    const auto at = [&](int column, double number) {
        const double share = std::clamp((number - axis->min) / (axis->max - axis->min), 0.0, 1.0);
        return QPointF(box.left() + column + 0.5, box.bottom() - share * (box.height() - 1));
    };
    painter.setPen(QPen(palette.link(), 1.3));
    QPolygonF line;
    for (int column = 0; column < box.width(); ++column) {
        const Summary& held = columns[column];
        if (held.count > 0) {
            line << at(column, held.min) << at(column, held.max);
        }
        if (held.hasGap || column + 1 == box.width()) {
            painter.drawPolyline(std::exchange(line, {}));
        }
    }
}

}  // namespace panelside
