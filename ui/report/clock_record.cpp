#include "ui/report/clock_record.h"

#include "core/clocks/clock_check.h"
#include "core/clocks/clock_visit.h"
#include "core/report/errors.h"
#include "ui/report/chapters.h"
#include "ui/report/logo.h"
#include "ui/session/clocks/zones.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"
#include "ui/text/span_text.h"

namespace panelside {
namespace {

QString recordedTime(const std::string& text) {
    return text.empty() ? "—" : qs(text).replace('T', ' ');
}

QString recordedOffset(const std::optional<std::chrono::seconds>& offset) {
    if (!offset) {
        return "—";
    }
    const auto seconds = std::abs(offset->count());
    const QString span = SpanText::exact(std::chrono::seconds(seconds));
    return seconds <= 1          ? Report::tr("Within 2 s")
           : offset->count() > 0 ? Report::tr("%1 ahead").arg(span)
                                 : Report::tr("%1 behind").arg(span);
}

void writeClockRecord(PageFlow& flow, const Report& report, const ClockRound& round) {
    using Style = PageFlow::Style;
    std::vector<PageFlow::Row> rows;
    bool isSimulated = false;
    for (const ReportedDevice& device : report.devices) {
        if (!hasClock(*device.catalog)) {
            continue;
        }
        isSimulated = isSimulated || device.link.simulated;
        const QString name = qs(device.catalog->config().name);
        const auto found = round.visits.find(device.catalog->config().id);
        if (found == round.visits.end()) {
            rows.push_back({{name, "—", "—", "—", Report::tr("Not set")}, true});
            continue;
        }
        const ClockVisit& visit = found->second;
        rows.push_back({{name, recordedTime(visit.before), recordedTime(visit.after),
                         recordedOffset(visit.offset), Display::outcome(visit.outcome)},
                        visit.outcome != Outcome::Verified});
    }
    flow.logo(logoImage(report.settings.logo));
    flow.text(Style::Title, Report::tr("Clock record"));
    flow.table({{{}, 1}, {{}, 5}},
               {{{Report::tr("Site"), qs(report.site)}},
                {{Report::tr("Date"),
                  localStamp(round.time) + " · " + zoneText(QTimeZone::systemTimeZone(), round.time)}}});
    flow.table({{Report::tr("Device"), 4.2},
                {Report::tr("Before"), 4.2},
                {Report::tr("After"), 4.2},
                {Report::tr("Offset before"), 3.4},
                {Report::tr("Outcome"), 3}},
               rows);
    flow.text(
        Style::Note,
        Report::tr(
            "Each clock was read just before it was set, and again after. Offsets are from the time that it was set to, give or take a second.") +
            (isSimulated
                 ? " " +
                       Report::tr(
                           "Devices on a simulated link are simulators. Their values come from no real equipment.")
                 : QString()));
    flow.picture(40,
                 [](QPainter& painter, const QRectF& box) {
                     painter.setFont(PageFlow::font(Style::Body));
                     painter.setPen(QPen(Qt::black, 0.5));
                     double left = box.left();
                     for (const QString& line : {Report::tr("Name"), Report::tr("Signature")}) {
                         painter.drawText(QPointF(left, box.bottom() - 4), line);
                         painter.drawLine(QPointF(left + 52, box.bottom() - 2),
                                          QPointF(left + box.width() * 0.47, box.bottom() - 2));
                         left += box.width() * 0.53;
                     }
                 },
                 {});
}

}  // namespace

ChangeFilter clockChanges() {
    return {.text = std::string(kClockPoint)};
}

Status saveClockRecord(const Report& report, Language language, const FileStore& files,
                       const std::string& path) {
    const auto round = lastClockRound(report.changes);
    if (!round) {
        return fail(errc::kNoClockWasSet);
    }
    return savePages(
        report, language, files, path, [] { return Report::tr("Clock record"); },
        [&](PageFlow& flow) {
            writeClockRecord(flow, report, *round);
            return Status();
        });
}

}  // namespace panelside
