#include "app/gui/report/report_command.h"

#include <QApplication>
#include <QFileInfo>
#include <QOperatingSystemVersion>
#include <thread>

#include "app/cli/backups/device_reading.h"
#include "app/cli/changelog/changes_verb.h"
#include "app/cli/dispatch.h"
#include "app/cli/json_output.h"
#include "app/cli/report/report_verb.h"
#include "app/cli/runs/runs_verb.h"
#include "app/cli/shifts/shift_report_verb.h"
#include "app/platform/system.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/disk_files.h"
#include "app/storage/trends/sqlite_history.h"
#include "core/changes/errors.h"
#include "ui/report/clock_record.h"
#include "ui/report/logo.h"
#include "ui/report/report.h"
#include "ui/report/runs/run_pdf.h"
#include "ui/report/shifts/shift_pdf.h"
#include "ui/session/trends/history_file.h"
#include "ui/session/trends/project_pages.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct ReportVerb {
    Q_DECLARE_TR_FUNCTIONS(ReportVerb)
};

Status addTrend(const Invocation& call, const Project& project, Report& report,
                std::unique_ptr<History>& history) {
    const auto hours = call.integer("hours", 1, 24 * 366, 24);
    const auto page = hours.and_then([&](int) { return trendPageNamed(project, call.value("trend")); });
    if (!page) {
        return fail(page.error());
    }
    if (const QString path = historyPathFor(qs(call.value("project"))); QFileInfo::exists(path)) {
        auto opened = openHistory(path.toStdString());
        if (!opened) {
            return fail(opened.error());
        }
        history = std::move(*opened);
    }
    report.trend = {*page, {report.time - std::chrono::hours(*hours), report.time}, history.get()};
    return {};
}

/// All but the devices' values, so that a mistake is found before they are read.
Result<Report> prepareReport(const Invocation& call, const std::vector<Target>& targets,
                             std::unique_ptr<History>& history) {
    const Project& project = *targets.front().project;
    Report report = reportOn(project);
    report.site = call.has("site") ? call.value("site") : report.site;
    report.engineer = call.has("engineer") ? call.value("engineer") : report.engineer;
    report.settings.remarks = call.has("remarks") ? call.value("remarks") : report.settings.remarks;
    const auto logo = call.has("logo") ? loadLogo(qs(call.value("logo"))) : report.settings.logo;
    if (!logo) {
        return fail(logo.error());
    }
    report.settings.logo = *logo;
    SqliteChangeLog log(call.value("project"), {});
    for (const Target& target : targets) {
        report.devices.push_back({target.catalog, target.link, fail(errc::kCancelled)});
    }
    return sinceFrom(call)
        .and_then([&](const std::optional<UtcTime>& since) {
            report.changesSince = since;
            return log.list(call.has("clocks")
                                ? clockChanges()
                                : ChangeFilter{.from = since, .limit = Report::kMostChanges + 1});
        })
        .and_then([&](std::vector<ChangeRecord> changes) {
            report.changes = std::move(changes);
            return call.has("trend") ? addTrend(call, project, report, history) : Status();
        })
        .and_then([&] { return log.list({.kind = PointKind::State}); })
        .map([&](const std::vector<ChangeRecord>& writes) {
            const auto section = project.sections.find(checks::kOutputsSection);
            const auto releases =
                checks::parseReleases(section == project.sections.end() ? "" : section->second);
            report.setOutputs = checks::setOutputsIn(writes, releases.value_or(checks::Releases()));
            return std::move(report);
        });
}

/// The outputs that the log takes for set are read too, since the device may have set them otherwise.
void readForReport(const Target& target, ReportedDevice& device, std::vector<checks::SetOutput>& setOutputs) {
    const auto isOwn = [&](const checks::SetOutput& output) {
        return output.device == device.catalog->config().id && device.catalog->find(output.point).has_value();
    };
    std::vector<std::string> extras;
    for (const PointPtr& point : reportedExtras(*device.catalog)) {
        extras.push_back(point->name);
    }
    for (const checks::SetOutput& output : setOutputs) {
        if (isOwn(output)) {
            extras.push_back(output.point);
        }
    }
    device.values = readDevice(target, extras);
    std::erase_if(setOutputs, [&](const checks::SetOutput& output) {
        return isOwn(output) && device.values &&
               checks::isOverridden(output, device.values->find(output.point));
    });
}

int runReport(const Invocation& call) {
    if (!call.has("project")) {
        return Invocation::failWith(usageError(ReportVerb::tr("Say which project with --project.")));
    }
    const std::string path = call.arguments().front();
    if (QFile present(qs(path));
        present.open(QIODevice::ReadOnly) && !present.atEnd() && present.read(4) != "%PDF") {
        return Invocation::failWith(usageError(
            ReportVerb::tr("%1 is no PDF, and is left as it is. Choose another name.").arg(qs(path))));
    }
    const auto language = reportLanguage(call);
    const auto targets = language.and_then([&](Language) { return plantTargets(call); });
    std::unique_ptr<History> history;
    auto report =
        targets.and_then([&](const std::vector<Target>& all) { return prepareReport(call, all, history); });
    if (!report) {
        return Invocation::failWith(report.error());
    }
    Json failures = Json::object();
    for (std::size_t i = 0; i < targets->size() && !call.has("clocks"); ++i) {
        ReportedDevice& device = report->devices[i];
        readForReport(targets->at(i), device, report->setOutputs);
        if (isInterrupted()) {
            return Invocation::failWith(errc::kCancelled);
        }
        if (const auto failure = device.failure()) {
            Invocation::tell(qs(device.catalog->config().name) + ": " + describe(*failure));
            failures.emplace(device.catalog->config().name, jsonError(failure));
        }
    }
    const auto save = call.has("clocks") ? saveClockRecord : saveReport;
    if (const Status saved = save(*report, *language, diskFiles(), path); !saved) {
        return Invocation::failWith(saved.error());
    }
    if (call.wantsJson()) {
        printJson({{"file", path}, {"complete", failures.empty()}, {"failures", failures}});
    } else {
        Invocation::print(ReportVerb::tr("Saved as %1.").arg(qs(path)));
    }
    return failures.empty() ? kDone : kFailed;
}

/// The command line closes this program's input to cancel, and so does its death.
void cancelWithInput() {
    std::thread([] {
        platform::awaitEndOfInput();
        platform::requestStop();
    }).detach();
}

int runReportUntilCancelled(const Invocation& call) {
    cancelWithInput();
    return runReport(call);
}

int runShiftReportUntilCancelled(const Invocation& call) {
    cancelWithInput();
    return runShiftReport(call, shiftReportPdf);
}

int listRunsUntilCancelled(const Invocation& call) {
    cancelWithInput();
    return listRuns(call, runPdf);
}

}  // namespace

bool isReportFlag(std::string_view argument) {
    return argument == kReportFlag || argument == kShiftReportFlag || argument == kRunRecordFlag;
}

int runReportCommand(int argc, char** argv) {
    // Windows and macOS always have a platform, and the offscreen one would find no fonts there.
    if (QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Unknown) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
    }
    const QApplication application(argc, argv);
    applyLanguage(Language::System);
    const bool isOfShift = std::string_view(argv[1]) == kShiftReportFlag;
    Verb verb = isOfShift ? shiftReportVerb() : reportVerb();
    verb.run = isOfShift ? runShiftReportUntilCancelled : runReportUntilCancelled;
    if (std::string_view(argv[1]) == kRunRecordFlag) {
        verb = runsVerb();
        verb.run = listRunsUntilCancelled;
    }
    return runVerb(verb, QCoreApplication::arguments().mid(1));
}

}  // namespace panelside::cli
