#include "app/cli/shifts/shift_report_verb.h"

#include <QFileInfo>

#include "app/cli/report/report_verb.h"
#include "app/cli/shifts/shift_json.h"
#include "app/storage/disk_files.h"
#include "app/storage/trends/sqlite_history.h"
#include "ui/session/shifts/shift_tables.h"
#include "ui/session/trends/history_file.h"
#include "ui/session/trends/project_pages.h"
#include "ui/text/language.h"
#include "ui/text/trends/trend_text.h"

namespace panelside::cli {
namespace {

struct ShiftVerb {
    Q_DECLARE_TR_FUNCTIONS(ShiftVerb)
};

/// By the site's clock, unless it names its own offset.
Result<UtcTime> shiftBound(const Invocation& call, const QString& option, const TimeZone& zone) {
    const QString text = qs(normalizeTyped(call.value(option))).trimmed().toUpper();
    const QDateTime time = QDateTime::fromString(text, Qt::ISODate);
    if (time.isValid() && time.timeSpec() != Qt::LocalTime) {
        return utcTimeOf(time);
    }
    const auto civil = parseCivilTime(text.toStdString() + (text.size() == 10 ? "T00:00" : ""));
    if (!civil) {
        return fail(usageError(
            ShiftVerb::tr(
                "--%1 takes a time at the site such as 2026-01-15T08:00, or one that ends in Z or +08:00, not “%2”.")
                .arg(option, qs(call.value(option)))));
    }
    return instantOf(*civil, zone);
}

Result<Period> periodAsked(const Invocation& call, const ShiftCalendar& calendar) {
    const UtcTime now = systemClock().utcNow();
    const std::string shift = call.value("shift");
    if (call.has("from") || call.has("to")) {
        if (!call.has("from") || call.has("shift") || call.has("day")) {
            return fail(
                usageError(ShiftVerb::tr("A range needs --from, and takes neither --shift nor --day.")));
        }
        const auto from = shiftBound(call, "from", calendar.zone());
        const auto to = from.and_then(
            [&](UtcTime) { return call.has("to") ? shiftBound(call, "to", calendar.zone()) : now; });
        return to.map([&](UtcTime end) { return Period{Period::Kind::Range, {*from, end}}; });
    }
    const std::chrono::local_days today(calendar.dateAt(now));
    const Date yesterday(today - std::chrono::days(1));
    if (call.has("day")) {
        const std::string text = lowerCase(normalizeTyped(call.value("day")));
        const auto date = text == "today" ? Date(today) : (text == "yesterday" ? yesterday : parseDate(text));
        if (!date) {
            return fail(usageError(
                ShiftVerb::tr("--day takes today, yesterday or a date such as 2026-01-15, not “%1”.")
                    .arg(qs(call.value("day")))));
        }
        return call.has("shift") ? calendar.shiftOn(*date, shift) : calendar.day(*date);
    }
    if (!call.has("shift") || sameName(shift, "last")) {
        return calendar.lastEndedShift(now);
    }
    if (sameName(shift, "current")) {
        return calendar.shiftAt(now);
    }
    const auto todays = calendar.shiftOn(Date(today), shift);
    return todays && todays->time.from >= now ? calendar.shiftOn(yesterday, shift) : todays;
}

Result<ShiftReport> reportAsked(const Invocation& call, std::unique_ptr<History>& history) {
    const auto project = loadProject(diskFiles(), call.value("project"));
    const auto period = project.and_then(calendarOf).and_then([&](const ShiftCalendar& calendar) {
        return periodAsked(call, calendar);
    });
    const auto pages = period.and_then([&](const Period&) -> Result<std::vector<TrendPage>> {
        if (!call.has("trend")) {
            return trendPagesOf(*project);
        }
        return trendPageNamed(*project, call.value("trend")).map([](const TrendPage& page) {
            return std::vector{page};
        });
    });
    auto report = pages.and_then(
        [&](const std::vector<TrendPage>& all) { return shiftReportOn(*project, *period, all); });
    if (!report) {
        return report;
    }
    if (const QString path = historyPathFor(qs(call.value("project"))); !QFileInfo::exists(path)) {
        Invocation::tell(ShiftVerb::tr("The project has no history: there is no %1.").arg(path));
    } else if (auto opened = openHistory(path.toStdString())) {
        history = std::move(*opened);
    } else {
        return fail(opened.error());
    }
    return gatherShiftFigures(history.get(), report->query, untilInterrupted())
        .map([&](ShiftFigures figures) {
            report->figures = std::move(figures);
            return *report;
        });
}

void printShiftReport(const ShiftReport& report) {
    const ShiftTables tables(report);
    Invocation::print(tables.title() + " · " + tables.period() + '\n' + tables.remarks());
    for (const ShiftTable& table : tables.all()) {
        Invocation::print('\n' + table.title);
        std::vector<QStringList> rows(1);
        for (const ShiftTable::Column& column : table.columns) {
            rows.front() << column.title;
        }
        rows.insert(rows.end(), table.rows.begin(), table.rows.end());
        printTable(table.rows.empty() ? std::vector{QStringList{table.whenEmpty}} : rows);
        if (!table.note.isEmpty()) {
            Invocation::print(table.note);
        }
    }
}

}  // namespace

int runShiftReport(const Invocation& call, ShiftPdfMaker makePdf) {
    const QString path = call.arguments().empty() ? QString() : qs(call.arguments().front());
    const bool isPdf = path.endsWith(".pdf", Qt::CaseInsensitive);
    if (!call.has("project")) {
        return Invocation::failWith(usageError(ShiftVerb::tr("Say which project with --project.")));
    }
    if (!call.arguments().empty() && !isPdf && !path.endsWith(".csv", Qt::CaseInsensitive)) {
        return Invocation::failWith(usageError(
            ShiftVerb::tr("The report's name must end in .pdf or .csv, and %1 does not.").arg(path)));
    }
    if (isPdf && makePdf == nullptr) {
        return runInWindowProgram("shift-report", kShiftReportFlag);
    }
    std::unique_ptr<History> history;
    const auto language = reportLanguage(call);
    const auto report = language.and_then([&](Language) { return reportAsked(call, history); });
    if (!report) {
        return Invocation::failWith(report.error());
    }
    applyLanguage(*language);
    if (!path.isEmpty()) {
        const auto content = isPdf ? makePdf(*report, history.get())
                                   : shiftReportCsv(*report, csvDialectFor(call.has("decimal-comma")));
        const Status saved = content.and_then(
            [&](const std::string& bytes) { return diskFiles().save(path.toStdString(), bytes); });
        if (!saved) {
            return Invocation::failWith(saved.error());
        }
    }
    if (call.wantsJson()) {
        printJson(shiftReportJson(*report, path.toStdString()));
    } else if (path.isEmpty()) {
        printShiftReport(*report);
    } else {
        Invocation::print(ShiftVerb::tr("Saved as %1.").arg(path));
    }
    return kDone;
}

Verb shiftReportVerb() {
    return {"shift-report",
            "--project FILE [--shift NAME] [--day DATE] [--from TIME [--to TIME]] [OUT.pdf | OUT.csv]",
            ShiftVerb::tr("Report what was made and what happened in a shift, a day or any range."),
            {projectOption(),
             {"shift", ShiftVerb::tr("last (the default), current, or a shift's name or number."), "NAME"},
             {"day", ShiftVerb::tr("today, yesterday or a date: that whole day, or its --shift."), "DATE"},
             {"from", ShiftVerb::tr("Start at this time at the site, such as 2026-01-15T08:00."), "TIME"},
             {"to", ShiftVerb::tr("End just before this time. Default: now."), "TIME"},
             {"trend", ShiftVerb::tr("Only this trend page's values and plot. Default: all."), "NAME"},
             {"language", ShiftVerb::tr("en or zh. Default: the system's."), "LANGUAGE"},
             {"decimal-comma", ShiftVerb::tr("CSV with semicolons and decimal commas.")}},
            0,
            1,
            [](const Invocation& call) { return runShiftReport(call, nullptr); }};
}

}  // namespace panelside::cli
