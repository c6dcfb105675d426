#include "ui/report/chapters.h"
#include "ui/report/plot_picture.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/language.h"

namespace panelside {

Status writeTrendChapter(PageFlow& flow, const Report& report) {
    if (!report.trend) {
        return {};
    }
    const ReportedTrend& trend = *report.trend;
    auto pens = describePens(trend.page, [&](int id) { return report.catalogOf(id); });
    for (PenInfo& pen : pens) {
        pen.limits = limitsIn(report.alarmRules, pen.config.device, pen.config.point);
    }
    flow.text(PageFlow::Style::Chapter, Report::tr("Trend: %1").arg(qs(trend.page.name)));
    return writePlot(flow, {trend.history, pens, trend.range, localZone(), QSize(860, 420)},
                     Report::tr("From %1 to %2. Where a line is missing, nothing was recorded.")
                             .arg(localStamp(trend.range.from), localStamp(trend.range.to)) +
                         " " + report.zoneNote());
}

}  // namespace panelside
