#include "app/cli/runs/runs_verb.h"

#include <QFileInfo>
#include <climits>

#include "app/cli/changelog/changes_verb.h"
#include "app/cli/report/report_verb.h"
#include "app/cli/runs/run_json.h"
#include "app/storage/disk_files.h"
#include "app/storage/trends/sqlite_history.h"
#include "core/devices/factory.h"
#include "core/runs/errors.h"
#include "core/runs/run_log.h"
#include "core/runs/run_settings.h"
#include "ui/session/trends/history_file.h"
#include "ui/text/runs/run_text.h"

namespace panelside::cli {
namespace {

/// The runs of a project that a command line asks for.
class RunsVerb {
    Q_DECLARE_TR_FUNCTIONS(RunsVerb)

public:
    explicit RunsVerb(const Invocation& call) : call_(call) {}

    Status gather() {
        return loadProject(diskFiles(), call_.value("project"))
            .and_then([this](Project loaded) {
                project = std::move(loaded);
                return readRuns();
            })
            .and_then([this] { return chosen(); })
            .and_then([this](const std::vector<Run>& runs) { return measure(runs); })
            .and_then([this] { return call_.has("against") ? compare(sheets.front()) : Status(); });
    }

    Project project;
    std::unique_ptr<History> history;
    std::vector<RunSheet> sheets;

private:
    Status readRuns() {
        const QString path = historyPathFor(qs(call_.value("project")));
        if (!QFileInfo::exists(path)) {
            Invocation::tell(tr("The project has no history: there is no %1.").arg(path));
            return {};
        }
        return openHistory(path.toStdString())
            .and_then([this](std::unique_ptr<History> opened) {
                history = std::move(opened);
                return readRunLog(*history);
            })
            .map([this](RunLog log) { all_ = std::move(log.runs); });
    }

    Result<std::vector<Run>> chosen() const {
        const auto since = sinceFrom(call_);
        if (!since) {
            return fail(since.error());
        }
        const std::string device = call_.value("device");
        const auto isNamed = [&](const DeviceConfig& one) { return sameName(one.name, device); };
        const auto isOfDevice = [&](const Run& run) {
            const DeviceConfig* present = project.device(run.device);
            return present != nullptr ? isNamed(*present) : sameName(run.deviceName, device);
        };
        if (call_.has("device") && std::ranges::none_of(project.devices, isNamed) &&
            std::ranges::none_of(all_, isOfDevice)) {
            return fail(usageError(tr("The project has no device “%1”.").arg(qs(device))));
        }
        std::vector<Run> runs;
        std::ranges::copy_if(all_, std::back_inserter(runs),
                             [&, batch = call_.value("batch")](const Run& run) {
                                 return run.start >= since->value_or(kAllTime.from) &&
                                        (!call_.has("device") || isOfDevice(run)) &&
                                        (!call_.has("batch") || sameName(run.details.batch, batch));
                             });
        if (!call_.has("run")) {
            return runs;
        }
        const std::string asked = normalizeTyped(call_.value("run"));
        const auto found = std::find_if(runs.rbegin(), runs.rend(), [&](const Run& run) {
            return sameName(asked, "last") ? run.end.has_value()
                                           : parseInteger(asked, 1, INT_MAX) == run.number;
        });
        if (found == runs.rend()) {
            return fail(errc::kUnknownRun, {{"number", asked}});
        }
        return std::vector{*found};
    }

    Status measure(const std::vector<Run>& runs) {
        std::map<int, CatalogPtr> catalogs;
        for (const Run& run : runs) {
            if (const DeviceConfig* device = project.device(run.device);
                device != nullptr && !catalogs[run.device]) {
                catalogs[run.device] = makeCatalog(*device).value_or(nullptr);
            }
            RunSheet& sheet = sheets.emplace_back(RunSheets::of(run, catalogs[run.device].get()));
            const auto figures =
                measureRun(*history, run, sheet.now - kUsualStoringDelay, untilInterrupted());
            if (!figures) {
                return fail(figures.error());
            }
            sheet.figures = *figures;
        }
        return {};
    }

    Status compare(RunSheet& sheet) const {
        const std::string asked = lowerCase(normalizeTyped(call_.value("against")));
        if (asked == "yesterday") {
            sheet.comparison = RunSheets::dayBefore(sheet.run, sheet.now);
            return {};
        }
        int number = static_cast<int>(parseInteger(asked, 1, INT_MAX).value_or(0));
        if (const auto section = project.sections.find(kRunsSection);
            asked == "reference" && section != project.sections.end()) {
            number = parseRunSettings(section->second).value_or(RunSettings())[sheet.run.device].reference;
        }
        const Run* other = asked == "previous" ? runBefore(all_, sheet.run) : runNumbered(all_, number);
        if (other == nullptr || other->unit != sheet.run.unit) {
            return fail(usageError(tr("--against “%1” names no run with the same unit.").arg(qs(asked))));
        }
        sheet.comparison = RunSheets::comparisonWith(*other);
        return {};
    }

    const Invocation& call_;
    std::vector<Run> all_;
};

void printRun(const RunSheet& sheet) {
    Invocation::print(RunText::title(sheet.run) + " · " + sheet.device + '\n' +
                      RunText::verdict(sheet.run, sheet.figures) + " · " +
                      RunText::reasons(sheet.run, sheet.figures));
    std::vector<QStringList> rows;
    for (const RunText::Figure& figure : RunText::figures(sheet.run, sheet.figures)) {
        rows.push_back({figure.name, figure.value, figure.required, figure.result});
    }
    printTable(rows);
}

Status checkRunsUsage(const Invocation& call, const QString& path, bool isPdf) {
    if (!call.has("project")) {
        return fail(usageError(RunsVerb::tr("Say which project with --project.")));
    }
    if (!call.arguments().empty() && !isPdf && !path.endsWith(".csv", Qt::CaseInsensitive)) {
        return fail(usageError(
            RunsVerb::tr("The report's name must end in .pdf or .csv, and %1 does not.").arg(path)));
    }
    if (isPdf && !call.has("run")) {
        return fail(usageError(RunsVerb::tr("A PDF is of one run. Say which with --run.")));
    }
    if (call.has("against") && !isPdf) {
        return fail(usageError(RunsVerb::tr("--against is for the plot in a PDF.")));
    }
    return {};
}

}  // namespace

int listRuns(const Invocation& call, RunPdfMaker makePdf) {
    const QString path = call.arguments().empty() ? QString() : qs(call.arguments().front());
    const bool isPdf = path.endsWith(".pdf", Qt::CaseInsensitive);
    const auto language = checkRunsUsage(call, path, isPdf).and_then([&] { return reportLanguage(call); });
    if (!language) {
        return Invocation::failWith(language.error());
    }
    if (isPdf && makePdf == nullptr) {
        return runInWindowProgram("runs", kRunRecordFlag);
    }
    applyLanguage(*language);
    RunsVerb runs(call);
    const CsvDialect dialect = csvDialectFor(call.has("decimal-comma"));
    Status done = runs.gather();
    if (done && !path.isEmpty()) {
        const auto content = isPdf ? makePdf(runs.sheets.front(), runs.project, runs.history.get())
                                   : RunSheets::csv(runs.sheets, CsvWriter(dialect));
        done = content.and_then(
            [&](const std::string& bytes) { return diskFiles().save(path.toStdString(), bytes); });
    }
    if (!done) {
        return Invocation::failWith(done.error());
    }
    if (call.wantsJson()) {
        Json items = Json::array();
        std::ranges::transform(runs.sheets, std::back_inserter(items), runJson);
        printJson(items);
    } else if (!path.isEmpty()) {
        Invocation::print(RunsVerb::tr("Saved as %1.").arg(path));
    } else if (call.has("run")) {
        printRun(runs.sheets.front());
    } else {
        Invocation::printText(RunSheets::csv(runs.sheets, CsvWriter(dialect, false)));
    }
    return kDone;
}

Verb runsVerb() {
    return {
        "runs",
        "--project FILE [--device NAME] [--batch TEXT] [--since YYYY-MM-DD] [--run N] [OUT.csv | OUT.pdf]",
        RunsVerb::tr("List a project's runs with their verdicts as CSV, or make the record of one."),
        {projectOption(),
         {"device", RunsVerb::tr("Only this device's runs."), "NAME"},
         {"batch", RunsVerb::tr("Only the runs with this batch number."), "TEXT"},
         {"since", RunsVerb::tr("Only the runs that started on this day or later."), "YYYY-MM-DD"},
         {"run", RunsVerb::tr("One run: its number, or last for the latest that has ended."), "N"},
         {"against", RunsVerb::tr("Draw it over reference, previous, yesterday or a run's number."), "RUN"},
         {"language", RunsVerb::tr("en or zh. Default: the system's."), "LANGUAGE"},
         {"decimal-comma", RunsVerb::tr("CSV with semicolons and decimal commas.")}},
        0,
        1,
        [](const Invocation& call) { return listRuns(call, nullptr); }};
}

}  // namespace panelside::cli
