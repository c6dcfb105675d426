#include <cmath>

#include "core/program/program.h"
#include "ui/report/report.h"
#include "ui/report/sections/sections.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

bool isSegmentPoint(const Point& point) {
    static const std::vector<std::string> names = program::allPointNames();
    return std::find(names.begin(), names.end(), point.name) != names.end();
}

/// 1, 2 or 5 times a power of ten, so that the span takes about `count` steps.
double roundStep(double span, int count) {
    const double rough = std::max(span, 1.0) / count;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    return power * (rough / power > 5 ? 10 : rough / power > 2 ? 5 : rough / power > 1 ? 2 : 1);
}

/// `ends` holds the minute at which each segment ends, and its target.
void drawProgramCurve(QPainter& painter, const QRectF& box, const QPolygonF& ends) {
    const QRectF extent = ends.boundingRect();
    const double xStep = roundStep(extent.right(), 8);
    const double yStep = roundStep(std::max(extent.bottom(), 0.0) - std::min(extent.top(), 0.0), 5);
    const int columns = std::max(1, static_cast<int>(std::ceil(extent.right() / xStep)));
    const int firstRow = static_cast<int>(std::floor(std::min(extent.top(), 0.0) / yStep));
    const int lastRow = static_cast<int>(std::floor(std::max(extent.bottom(), 0.0) / yStep)) + 1;
    const QRectF plot = box.adjusted(36, 18, -34, -18);
    const auto at = [&](QPointF value) {
        return QPointF(plot.left() + plot.width() * value.x() / (columns * xStep),
                       plot.bottom() - plot.height() * (value.y() / yStep - firstRow) / (lastRow - firstRow));
    };
    const auto gridLine = [&](QPointF from, QPointF to, const QRectF& labelBox, int alignment, double label) {
        painter.setPen(QPen(Qt::lightGray, 0.4));
        painter.drawLine(at(from), at(to));
        painter.setPen(Qt::black);
        painter.drawText(labelBox.translated(at(from)), alignment, QString::number(label));
    };
    painter.setFont(PageFlow::font(PageFlow::Style::Note));
    for (int column = 0; column <= columns; ++column) {
        const double x = column * xStep;
        gridLine({x, firstRow * yStep}, {x, lastRow * yStep}, {-30, 3, 60, 12}, Qt::AlignCenter, x);
    }
    for (int row = firstRow; row <= lastRow; ++row) {
        const double y = row * yStep;
        gridLine({0, y}, {columns * xStep, y}, {-36, -6, 32, 12}, Qt::AlignRight | Qt::AlignVCenter, y);
    }
    painter.drawText(QRectF(box.topLeft(), QSizeF(32, 12)), Qt::AlignRight, "°C");
    painter.drawText(QRectF(plot.right(), plot.bottom() + 3, 34, 12), Qt::AlignRight | Qt::AlignVCenter,
                     Report::tr("min"));

    const QColor ink(0x1F, 0x4E, 0x79);
    painter.setPen(QPen(ink, 1, Qt::DashLine));
    painter.drawLine(at({0, ends.front().y()}), at(ends.front()));
    painter.setPen(QPen(ink, 1.4));
    painter.setBrush(ink);
    for (qsizetype i = 0; i < ends.size(); ++i) {
        painter.drawLine(at(ends[std::max<qsizetype>(i - 1, 0)]), at(ends[i]));
        painter.drawEllipse(at(ends[i]), 1.2, 1.2);
    }
}

void writeProgram(PageFlow& flow, const DeviceBackup& values) {
    const Reading unread;
    std::vector<PageFlow::Row> rows;
    std::size_t rowsInUse = 0;
    QPolygonF ends;
    for (int segment = 1; segment <= program::kSegmentCount; ++segment) {
        const auto menu = [&](program::Field field) -> const Reading& {
            const Reading* reading = values.find(program::pointName(segment - 1, field));
            return reading != nullptr ? *reading : unread;
        };
        const auto target = menu(program::kTarget).number();
        const auto minutes = menu(program::kMinutes).number();
        rows.push_back(
            {{QString::number(segment), BackupText::side(menu(program::kTarget)),
              BackupText::side(menu(program::kMinutes)), BackupText::side(menu(program::kOutputLimit))},
             !target || !minutes || !menu(program::kOutputLimit).good()});
        rowsInUse = target != 0.0 || minutes != 0.0 ? rows.size() : rowsInUse;
        if (ends.size() == segment - 1 && target && minutes > 0.0) {
            ends << QPointF((ends.isEmpty() ? 0 : ends.back().x()) + *minutes, *target);
        }
    }
    flow.text(PageFlow::Style::Heading, Report::tr("Ramp and soak program"));
    if (!ends.isEmpty()) {
        flow.leadPicture(
            170, [ends](QPainter& painter, const QRectF& box) { drawProgramCurve(painter, box, ends); },
            Report::tr(
                "The first segment starts from the temperature of the moment. The curve ends before the first segment without a time. The manual gives no unit of time; minutes are assumed."));
    }
    rows.resize(rowsInUse);
    flow.table({{Report::tr("Segment"), 1},
                {Report::tr("Target C"), 2},
                {Report::tr("Time T"), 2},
                {Report::tr("Output limit OU"), 2}},
               rows);
    if (rowsInUse < program::kSegmentCount) {
        flow.text(PageFlow::Style::Note,
                  Report::tr("From segment %1 on, targets and times are zero.").arg(rowsInUse + 1));
    }
}

}  // namespace

ReportSection programSection() {
    return {"program", isSegmentPoint, writeProgram};
}

}  // namespace panelside
