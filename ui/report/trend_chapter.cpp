#include <QPicture>

#include "core/trends/statistics.h"
#include "ui/plot/trends/history_plot.h"
#include "ui/report/chapters.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/language.h"

namespace panelside {

Status writeTrendChapter(PageFlow& flow, const Report& report) {
    if (!report.trend) {
        return {};
    }
    const ReportedTrend& trend = *report.trend;
    const auto pens = describePens(trend.page, [&](int id) { return report.catalogOf(id); });
    constexpr QSize size(860, 420);
    TrendPlot plot;
    plot.setAttribute(Qt::WA_DontShowOnScreen);
    plot.resize(size);
    plot.show();
    if (const Status drawn = drawPens(plot, trend.history, pens, trend.range); !drawn) {
        return drawn;
    }
    QPicture picture;
    picture.setBoundingRect({QPoint(), size});
    plot.print(picture, size, {});

    flow.text(PageFlow::Style::Chapter, Report::tr("Trend: %1").arg(qs(trend.page.name)));
    flow.picture(
        flow.width() * size.height() / size.width(),
        [picture, size](QPainter& painter, const QRectF& box) {
            // A picture replays itself at its own physical size, which is undone here.
            const double scale =
                box.width() / size.width() * picture.logicalDpiX() / painter.device()->logicalDpiX();
            painter.translate(box.topLeft());
            painter.scale(scale, scale);
            painter.drawPicture(0, 0, picture);
        },
        Report::tr("From %1 to %2. Where a line is missing, nothing was recorded.")
                .arg(localStamp(trend.range.from), localStamp(trend.range.to)) +
            " " + report.zoneNote());
    return {};
}

}  // namespace panelside
