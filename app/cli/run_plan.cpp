#include "app/cli/run_plan.h"

#include "app/cli/doubts.h"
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
        items.push_back(stepJson(report, i));
        rows.push_back(stepRow(report, i));
    }
    if (call.wantsJson()) {
        printJson(items);
    } else {
        printTable(rows);
    }
}

/// With --yes too, which may have been given for something else.
void tellWarnings(const Plan& plan, const QString& prefix) {
    QStringList lines;
    for (const Error& warning : plan.warnings) {
        lines += describe(warning);
    }
    for (const Step& step : plan.steps) {
        lines += Display::warnings(step);
        if (step.consent) {
            lines += describe(*step.consent);
        }
    }
    lines.removeDuplicates();
    for (const QString& line : lines) {
        Invocation::tell(prefix + line);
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

Json stepJson(const ChangeReport& report, std::size_t index) {
    const Step& step = report.plan.steps[index];
    const StepResult* result = report.results.empty() ? nullptr : &report.results[index];
    return {{"point", step.point->name},
            {"old", jsonValue(step.before.value)},
            {"new", jsonValue(step.value)},
            {"prerequisite", step.isPrerequisite},
            {"outcome", result != nullptr ? outcomeName(result->outcome) : "planned"},
            {"error", jsonError(result != nullptr ? result->error : std::nullopt)}};
}

QStringList stepRow(const ChangeReport& report, std::size_t index) {
    const Step& step = report.plan.steps[index];
    return {qs(step.point->name), step.before.good() ? qs(step.before.text()) : "?", "->",
            qs(step.text()) + " " + Display::unit(*step.point),
            report.results.empty() ? RunPlan::tr("Not written (dry run)")
                                   : Display::outcome(report.results[index].outcome)};
}

ChangeReport carryOut(const Invocation& call, Connection& connection, const Plan& plan,
                      const QString& prefix) {
    warnOfDoubts(connection);
    tellWarnings(plan, prefix);
    if (call.has("dry-run")) {
        return {.plan = plan};
    }
    return applyPlan(connection.driver(), plan, call.has("yes") ? Consent::Given : Consent::Withheld,
                     tellingProgress(qs(plan.catalog->config().name.empty() ? plan.catalog->config().type
                                                                            : plan.catalog->config().name)));
}

void followUp(const Invocation& call, const Target& target, const ChangeReport& report,
              const QString& prefix) {
    if (!call.has("dry-run")) {
        markOnTrends(target, report);
    } else if (report.plan.needsConsent() && !call.has("yes")) {
        Invocation::tell(prefix + RunPlan::tr("Writing this needs --yes."));
    }
}

int runPlan(const Invocation& call, Connection& connection, const Plan& plan) {
    const ChangeReport report = carryOut(call, connection, plan, {});
    printSteps(call, report);
    followUp(call, connection.target(), report, {});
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

void tellHowToAnswer(const Catalog& catalog, const std::string& setting) {
    const SettingSpec* question = catalog.profile().findSetting(setting);
    if (question == nullptr) {
        return;
    }
    if (!question->help.empty()) {
        Invocation::tell(localized(question->help));
    }
    Invocation::tell(
        question->evidence.empty()
            ? RunPlan::tr(
                  "To find the answer, run “panelside-cli questions” on this device, and compare its readings with the device's own display.")
            : RunPlan::tr(
                  "To find the answer, run “panelside-cli questions” on this device. It reads %1 under each answer, for you to compare with the device's own display.")
                  .arg(qs(join(question->evidence, ", "))));
    QStringList answers;
    for (const SettingOption& option : question->options) {
        answers += qs("--set " + question->key + "=" + option.key);
    }
    Invocation::tell(RunPlan::tr("Give the answer with one of: %1.").arg(answers.join(", ")));
}

int failToPlan(const Catalog& catalog, const Error& error) {
    const int status = Invocation::failWith(error);
    if (error.is(errc::kOpenQuestion)) {
        tellHowToAnswer(catalog, error.fact("setting"));
    }
    return status;
}

}  // namespace panelside::cli
