#include "app/cli/fleet/write_many.h"

#include <set>

#include "app/cli/json_output.h"
#include "app/cli/run_plan.h"
#include "core/changes/errors.h"
#include "core/fleet/errors.h"
#include "core/fleet/shared_values.h"
#include "ui/text/display.h"
#include "ui/text/fleet/fleet_text.h"

namespace panelside::cli {
namespace {

struct WriteMany {
    Q_DECLARE_TR_FUNCTIONS(WriteMany)
};

/// What is printed at the end, and the status so far.
class ManyOutcomes {
public:
    void addReport(const std::string& device, const ChangeReport& report) {
        for (std::size_t i = 0; i < report.plan.steps.size(); ++i) {
            add(device, stepJson(report, i), stepRow(report, i));
        }
        if (report.plan.steps.empty()) {
            rows_.push_back({qs(device), "", "", "", "", WriteMany::tr("Nothing to change")});
        }
        if (report.error) {
            noteFailure(device, *report.error, report.results);
        }
    }

    void addUnplanned(const DeviceWrite& write, const Error& error) {
        const Catalog& catalog = *write.target.catalog;
        const Outcome outcome = error.is(errc::kCancelled) ? Outcome::Skipped : Outcome::NotWritten;
        for (const Edit& edit : write.edits) {
            const PointPtr point = catalog.find(edit.point).value();
            const auto value = catalog.parse(*point, edit.text);
            items_.push_back({{"device", catalog.config().name},
                              {"point", point->name},
                              {"old", nullptr},
                              {"new", jsonValue(value ? std::optional(*value) : std::nullopt)},
                              {"prerequisite", false},
                              {"outcome", outcomeName(outcome)},
                              {"error", jsonError(error)}});
        }
        rows_.push_back({qs(catalog.config().name), "", "", "", "", Display::outcome(outcome)});
        noteFailure(catalog.config().name, error, {});
        if (error.is(errc::kOpenQuestion) && toldQuestions_.insert(error.fact("setting")).second) {
            tellHowToAnswer(catalog, error.fact("setting"));
        }
    }

    int print(const Invocation& call, std::size_t deviceCount) const {
        if (call.wantsJson()) {
            printJson(items_);
        } else {
            printTable(rows_);
        }
        if (failed_.count() > 0) {
            Invocation::tell(
                WriteMany::tr("Devices with a problem: %1 of %2.").arg(failed_.count()).arg(deviceCount) +
                " " + failed_.text());
        }
        return status_;
    }

private:
    void add(const std::string& device, const Json& step, const QStringList& row) {
        Json item = {{"device", device}};
        item.update(step);
        items_.push_back(std::move(item));
        rows_.push_back(QStringList{qs(device)} + row);
    }

    void noteFailure(const std::string& device, const Error& error, const std::vector<StepResult>& results) {
        Invocation::tell(qs(device) + ": " +
                         (error.is(errc::kNeedsConsent)
                              ? WriteMany::tr("Nothing was written. Add --yes to agree.")
                              : describe(error)));
        failed_.add(qs(device), results);
        const int status = exitStatusFor(error);
        status_ = status_ == kFailed || status == kFailed ? int{kFailed} : std::max(status_, status);
    }

    Json items_ = Json::array();
    std::vector<QStringList> rows_;
    UnfinishedDevices failed_;
    std::set<std::string> toldQuestions_;
    int status_ = kDone;
};

Status checkOneOfMany(const Invocation& call, const Catalog& catalog, const Edit& edit) {
    return catalog.find(edit.point).and_then([&](const PointPtr& point) -> Status {
        // A name is only a hint, which the engineer may overrule.
        if (const Status sharable = checkSharable(catalog, *point);
            !sharable && !(sharable.error().is(errc::kNamedLikeLinkSetting) && call.has("yes"))) {
            return sharable;
        }
        return catalog.check(*point, edit.text).map([](const Words&) {});
    });
}

}  // namespace

Result<std::vector<Target>> namedTargets(const Invocation& call) {
    std::vector<Target> targets;
    std::set<int> seen;
    for (const std::string& name : call.values("name")) {
        auto target = targetNamed(call, name);
        if (!target) {
            return fail(target.error());
        }
        if (seen.insert(target->catalog->config().id).second) {
            targets.push_back(std::move(*target));
        }
    }
    return targets;
}

bool namesSeveralDevices(const Invocation& call) {
    const std::vector<std::string> names = call.values("name");
    return call.has("project") && std::set<std::string, NameLess>(names.begin(), names.end()).size() > 1;
}

Status checkForMany(const Invocation& call, const std::vector<Target>& targets,
                    const std::vector<Edit>& edits) {
    for (const Target& target : targets) {
        for (const Edit& edit : edits) {
            if (const Status fits = checkOneOfMany(call, *target.catalog, edit); !fits) {
                Invocation::tell(WriteMany::tr("Nothing was written to any device, because of %1.")
                                     .arg(qs(target.catalog->config().name)));
                return fits;
            }
        }
    }
    return {};
}

int writeToMany(const Invocation& call, const std::vector<DeviceWrite>& writes, const WritePlanner& planner) {
    ManyOutcomes outcomes;
    for (const DeviceWrite& write : writes) {
        if (isInterrupted()) {
            outcomes.addUnplanned(write, errc::kCancelled);
            continue;
        }
        const std::string& name = write.target.catalog->config().name;
        const auto connection = Connection::open(write.target);
        const Result<Plan> plan = connection ? planner(**connection, write.edits) : fail(connection.error());
        if (plan) {
            const QString prefix = qs(name) + ": ";
            const ChangeReport report = carryOut(call, **connection, *plan, prefix);
            followUp(call, write.target, report, prefix);
            outcomes.addReport(name, report);
        } else {
            outcomes.addUnplanned(write, plan.error());
        }
    }
    return outcomes.print(call, writes.size());
}

}  // namespace panelside::cli
