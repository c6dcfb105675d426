#include "app/cli/run_plan.h"

#include "app/cli/json_output.h"
#include "app/cli/trends/trend_marks.h"
#include "app/storage/disk_files.h"
#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct RunPlan {
    Q_DECLARE_TR_FUNCTIONS(RunPlan)
};

void printSteps(const Invocation& call, const ChangeReport& report) {
    Json items = Json::array();
    std::vector<QStringList> rows;
    for (std::size_t i = 0; i < report.plan.steps.size(); ++i) {
        const Step& step = report.plan.steps[i];
        const StepResult* result = report.results.empty() ? nullptr : &report.results[i];
        items.push_back({{"point", step.point->name},
                         {"old", jsonValue(step.before.value)},
                         {"new", jsonValue(step.value)},
                         {"prerequisite", step.isPrerequisite},
                         {"outcome", result != nullptr ? outcomeName(result->outcome) : "planned"},
                         {"error", jsonError(result != nullptr ? result->error : std::nullopt)}});
        rows.push_back(
            {qs(step.point->name), step.before.good() ? qs(step.before.text()) : "?", "->",
             qs(step.text()) + " " + Display::unit(*step.point),
             result != nullptr ? Display::outcome(result->outcome) : RunPlan::tr("Not written (dry run)")});
    }
    if (call.wantsJson()) {
        printJson(items);
    } else {
        printTable(rows);
    }
}

void tellWarnings(const Plan& plan, bool withConsents) {
    QStringList lines;
    for (const Error& warning : plan.warnings) {
        lines += describe(warning);
    }
    for (const Step& step : plan.steps) {
        lines += Display::warnings(step);
        if (step.consent && withConsents) {
            lines += describe(*step.consent);
        }
    }
    lines.removeDuplicates();
    for (const QString& line : lines) {
        Invocation::tell(line);
    }
}

/// From the file as it is now, since the window may have saved it meanwhile.
Status storeNewUnit(const Target& target, int unit) {
    return loadProject(diskFiles(), target.projectPath).and_then([&](Project project) {
        for (DeviceConfig& device : project.devices) {
            device.unit = device.id == target.catalog->config().id ? unit : device.unit;
        }
        return saveProject(diskFiles(), target.projectPath, project);
    });
}

}  // namespace

int runPlan(const Invocation& call, Connection& connection, const Plan& plan) {
    const bool lacksConsent = plan.needsConsent() && !call.has("yes");
    tellWarnings(plan, lacksConsent);
    if (call.has("dry-run")) {
        printSteps(call, {.plan = plan});
        if (lacksConsent) {
            Invocation::tell(RunPlan::tr("Writing this needs --yes."));
        }
        return kDone;
    }
    const ChangeReport report =
        applyPlan(connection.driver(), plan, call.has("yes") ? Consent::Given : Consent::Withheld,
                  tellingProgress(qs(plan.catalog->config().name.empty() ? plan.catalog->config().type
                                                                         : plan.catalog->config().name)));
    printSteps(call, report);
    markOnTrends(connection.target(), report);
    if (report.newUnit && connection.target().project) {
        if (const auto stored = storeNewUnit(connection.target(), *report.newUnit); !stored) {
            Invocation::tell(
                RunPlan::tr("The device is now unit %1, but the project still has its old address.")
                    .arg(*report.newUnit));
            return Invocation::failWith(stored.error());
        }
    }
    if (report.error && report.error->is(errc::kNeedsConsent)) {
        Invocation::tell(RunPlan::tr("Nothing was written. Add --yes to agree."));
        return kRefused;
    }
    return report.error ? Invocation::failWith(*report.error) : kDone;
}

int failToPlan(const Error& error) {
    const int status = Invocation::failWith(error);
    if (error.is(errc::kOpenQuestion)) {
        Invocation::tell(RunPlan::tr("Give the answer with --set %1=VALUE.").arg(qs(error.fact("setting"))));
    }
    return status;
}

}  // namespace panelside::cli
