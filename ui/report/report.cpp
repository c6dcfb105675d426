#include "ui/report/report.h"

#include "core/backups/errors.h"
#include "core/base/civil_time.h"
#include "core/clocks/clock_check.h"
#include "core/clocks/clock_section.h"
#include "ui/report/chapters.h"
#include "ui/report/logo.h"
#include "ui/session/clocks/zones.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/display.h"
#include "ui/text/span_text.h"

namespace panelside {
namespace {

using Style = PageFlow::Style;

QString deviceName(const ReportedDevice& device) {
    return qs(device.catalog->config().name);
}

QString identityOf(const ReportedDevice& device) {
    QStringList parts;
    for (const std::string& name : device.catalog->profile().identity) {
        if (const Reading* reading = device.values ? device.values->find(name) : nullptr;
            reading != nullptr && reading->good()) {
            const QString label = localized(reading->point->label);
            parts += (label.isEmpty() ? qs(name) : label) + " " + Display::reading(*reading);
        }
    }
    return parts.isEmpty() ? "—" : parts.join("; ");
}

void writeOverview(PageFlow& flow, const Report& report) {
    flow.logo(logoImage(report.settings.logo));
    flow.text(Style::Title, Report::tr("Commissioning report"));
    flow.table({{{}, 1}, {{}, 5}},
               {{{Report::tr("Site"), qs(report.site)}},
                {{Report::tr("Engineer"), qs(report.engineer)}},
                {{Report::tr("Date"),
                  localStamp(report.time) + " · " + zoneText(QTimeZone::systemTimeZone(), report.time)}}});
    if (std::any_of(report.devices.begin(), report.devices.end(),
                    [](const ReportedDevice& device) { return device.link.simulated; })) {
        flow.text(
            Style::Body,
            Report::tr(
                "Devices on a simulated link are simulators. Their values come from no real equipment."));
    }
    std::vector<PageFlow::Row> rows;
    for (const ReportedDevice& device : report.devices) {
        const bool isSilent = device.failure() && (!device.values || device.values->totalFailure());
        const QString state = isSilent           ? Report::tr("Not read")
                              : device.failure() ? Report::tr("Partly read")
                                                 : identityOf(device);
        rows.push_back({{deviceName(device), localized(device.catalog->profile().name),
                         Display::link(device.link), QString::number(device.catalog->config().unit), state},
                        device.failure().has_value()});
    }
    flow.text(Style::Chapter, Report::tr("Devices"));
    flow.table({{Report::tr("Device"), 4},
                {Report::tr("Type"), 5.5},
                {Report::tr("Link"), 4.5},
                {Report::tr("Address"), 2.5},
                {Report::tr("Version or identity"), 6}},
               rows);
}

QString offsetOf(const Reading& clock, const QTimeZone& zone) {
    const auto shown = parseCivilTime(clock.text());
    if (!shown) {
        return "—";
    }
    const auto utc = std::chrono::floor<std::chrono::seconds>(clock.time).time_since_epoch().count();
    const auto seconds =
        shown->time_since_epoch().count() - utc - zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(utc));
    const QString span = SpanText::exact(std::chrono::seconds(std::abs(seconds)));
    // The device shows whole seconds, and its reply takes time.
    QString text = std::abs(seconds) <= 1 ? Report::tr("Within 1 s")
                   : seconds > 0          ? Report::tr("%1 ahead").arg(span)
                                          : Report::tr("%1 behind").arg(span);
    const QString hint = ClockText::zoneHint(std::chrono::seconds(seconds), offsetsOf(zone));
    return hint.isEmpty() ? text : text + " · " + hint;
}

void writeClocks(PageFlow& flow, const Report& report) {
    std::vector<PageFlow::Row> rows;
    for (const ReportedDevice& device : report.devices) {
        for (const PointPtr& point : reportedExtras(*device.catalog)) {
            const Reading* clock = device.values ? device.values->find(point->name) : nullptr;
            const bool isGood = clock != nullptr && clock->good();
            rows.push_back(
                {{deviceName(device), clock != nullptr ? BackupText::side(*clock) : Report::tr("Not read"),
                  isGood ? offsetOf(*clock, report.clockZone) : "—"},
                 !isGood});
        }
    }
    if (!rows.empty()) {
        flow.text(Style::Chapter, Report::tr("Clocks"));
        flow.table({{Report::tr("Device")}, {Report::tr("Its time")}, {Report::tr("Offset")}}, rows);
        flow.text(Style::Note, Report::tr("Offsets are from the laptop's clock, in the time zone %1.")
                                   .arg(zoneText(report.clockZone, report.time)));
    }
}

void writeChanges(PageFlow& flow, const Report& report) {
    flow.text(Style::Chapter,
              report.changesSince
                  ? Report::tr("Changes made since %1").arg(localStamp(*report.changesSince).left(10))
                  : Report::tr("Changes made"));
    std::vector<PageFlow::Row> rows;
    QString day;
    for (auto i = std::min<std::size_t>(report.changes.size(), Report::kMostChanges); i-- > 0;) {
        const ChangeRecord& record = report.changes[i];
        const ChangeText text(record, report.catalogOf(record.entry.deviceId));
        const QString time = localStamp(record.entry.time);
        if (std::exchange(day, time.left(10)) != time.left(10)) {
            rows.push_back({{day}});
        }
        rows.push_back({{time.mid(11), qs(record.user), text.device, text.point, text.oldValue, text.newValue,
                         text.outcome},
                        text.isProblem});
    }
    if (rows.empty()) {
        flow.text(Style::Body, Report::tr("The change log holds none."));
    }
    flow.table({{Report::tr("Time"), 2.5},
                {Report::tr("User"), 2.5},
                {Report::tr("Device"), 4},
                {Report::tr("Point"), 4.6},
                {Report::tr("Old"), 3.1},
                {Report::tr("New"), 3.1},
                {Report::tr("Outcome"), 3.6}},
               rows);
    if (!rows.empty()) {
        flow.text(Style::Note, report.zoneNote());
    }
    if (std::ssize(report.changes) > Report::kMostChanges) {
        flow.text(Style::Note, Report::tr("These are the latest %1. The change log holds the earlier ones.")
                                   .arg(Report::kMostChanges));
    }
}

void writeAssumptions(PageFlow& flow, const Report& report) {
    std::vector<PageFlow::Row> rows;
    for (const ReportedDevice& device : report.devices) {
        for (const auto& [key, value] : device.values ? device.values->assumed : Settings()) {
            const SettingSpec& question = *device.catalog->profile().findSetting(key);
            QString answer = qs(value);
            for (const SettingOption& option : question.options) {
                answer = option.key == value ? localized(option.label) : answer;
            }
            rows.push_back({{deviceName(device), localized(question.label), answer}});
        }
    }
    flow.text(Style::Chapter, Report::tr("Unconfirmed assumptions"));
    flow.table({{Report::tr("Device"), 2}, {Report::tr("Question"), 3}, {Report::tr("Assumed"), 3}}, rows);
    flow.text(
        rows.empty() ? Style::Body : Style::Note,
        rows.empty()
            ? Report::tr("None.")
            : Report::tr(
                  "The manuals leave these questions open, and they were not answered on site. Any value above that depends on one is marked as unconfirmed."));
}

void writeRemarks(PageFlow& flow, const Report& report) {
    if (const QString remarks = qs(report.settings.remarks).trimmed(); !remarks.isEmpty()) {
        flow.text(Style::Chapter, Report::tr("Remarks"));
        flow.paragraphs(remarks);
    }
}

void writeSignatures(PageFlow& flow) {
    flow.text(Style::Chapter, Report::tr("Signatures"));
    flow.picture(
        120,
        [](QPainter& painter, const QRectF& box) {
            const QStringList parties = {Report::tr("Commissioned by"),
                                         Report::tr("Accepted for the customer by")};
            const QStringList lines = {Report::tr("Name"), Report::tr("Signature"), Report::tr("Date")};
            painter.setFont(PageFlow::font(Style::Body));
            painter.setPen(QPen(Qt::black, 0.5));
            for (int party = 0; party < parties.size(); ++party) {
                const double left = box.left() + party * box.width() * 0.53;
                painter.drawText(QPointF(left, box.top() + 14), parties[party]);
                for (int line = 0; line < lines.size(); ++line) {
                    const double y = box.top() + 46 + 32 * line;
                    painter.drawText(QPointF(left, y), lines[line]);
                    painter.drawLine(QPointF(left + 52, y + 2), QPointF(left + box.width() * 0.47, y + 2));
                }
            }
        },
        Report::tr("The signatures apply to every page of this report."));
}

}  // namespace

std::optional<Error> ReportedDevice::failure() const {
    if (!values) {
        return values.error().is(errc::kNothingToBackUp) ? std::nullopt : std::optional(values.error());
    }
    return values->firstFailure();
}

const Catalog* Report::catalogOf(int deviceId) const {
    for (const ReportedDevice& device : devices) {
        if (device.catalog->config().id == deviceId) {
            return device.catalog.get();
        }
    }
    return nullptr;
}

QString Report::zoneNote() const {
    return tr("Times are in %1.").arg(zoneText(QTimeZone::systemTimeZone(), time));
}

Report reportOn(const Project& project) {
    const auto section = [&](const char* name) {
        const auto found = project.sections.find(name);
        return found == project.sections.end() ? std::string() : found->second;
    };
    return {
        .site = project.site,
        .engineer = project.engineer,
        .time = systemClock().utcNow(),
        .clockZone =
            readClockZone(section(kClocksSection)).and_then(findZone).value_or(QTimeZone::systemTimeZone()),
        .alarmRules = parseAlarmRules(section(kAlarmsSection)).value_or(AlarmRules()),
        .settings = parseReportSettings(section(kReportSection)).value_or(ReportSettings()),
        .checkSheets = checks::parseSheets(section(checks::kChecksSection)).value_or(checks::Sheets())};
}

Points reportedExtras(const Catalog& catalog) {
    return hasClock(catalog) ? Points{catalog.find(kClockPoint).value()} : Points();
}

Status saveReport(const Report& report, Language language, const FileStore& files, const std::string& path) {
    const auto write = [&](PageFlow& flow) {
        writeOverview(flow, report);
        writeRemarks(flow, report);
        writeSetOutputs(flow, report);
        writeClocks(flow, report);
        for (const ReportedDevice& device : report.devices) {
            writeDeviceChapter(flow, device);
            writeCheckSheet(flow, *device.catalog, report.checkSheets);
        }
        writeChanges(flow, report);
        return writeTrendChapter(flow, report).map([&] {
            writeAssumptions(flow, report);
            writeSignatures(flow);
        });
    };
    return savePages(
        report, language, files, path, [] { return Report::tr("Commissioning report"); }, write);
}

}  // namespace panelside
