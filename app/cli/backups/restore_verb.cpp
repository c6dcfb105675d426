#include "app/cli/backups/backup_verbs.h"
#include "app/cli/backups/device_reading.h"
#include "app/cli/run_plan.h"
#include "app/storage/backups/old_values.h"
#include "core/backups/restore.h"
#include "core/changes/errors.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct RestoreVerb {
    Q_DECLARE_TR_FUNCTIONS(RestoreVerb)
};

void tellWhatStays(const Comparison& comparison, const RestoreChoice& choice) {
    for (const auto* errors : {&comparison.notices, &choice.obstacles}) {
        for (const Error& error : *errors) {
            Invocation::tell(describe(error));
        }
    }
    for (const auto& [setting, sentence] :
         BackupText::whatWaits(*comparison.right.catalog, choice.waiting, kAnyNumber)) {
        Invocation::tell(sentence);
        tellHowToAnswer(*comparison.right.catalog, setting);
    }
    if (!choice.leftOut.empty()) {
        Invocation::tell(RestoreVerb::tr("These differ, but are restored only when named: %1.")
                             .arg(qs(join(choice.leftOut, ", "))));
    }
    if (choice.points.empty() && choice.waiting.empty()) {
        Invocation::tell(RestoreVerb::tr("There is nothing to write."));
    }
}

int runRestore(const Invocation& call) {
    const std::vector<std::string> arguments = call.arguments();
    const ReadingFailed logFailure = [&](Driver& driver, const Error& error) {
        if (!call.has("dry-run")) {
            logUnbegunRestore(driver, arguments.front(), error);
        }
    };
    const auto live = compareWithFile(call, logFailure);
    const auto choice = live.and_then([&](const LiveComparison& open) {
        return chooseRestore(open.comparison, {arguments.begin() + 1, arguments.end()});
    });
    if (!choice) {
        if (live) {
            logFailure(live->connection->driver(), choice.error());
        }
        return Invocation::failWith(choice.error());
    }
    tellWhatStays(live->comparison, *choice);
    Connection& connection = *live->connection;
    bool hasBegun = false;
    const KeepOldValues keep = [&](const DeviceBackup& old) {
        return saveOldValues(connection.target().projectPath, old).map([&](const std::string& path) {
            hasBegun = true;
            Invocation::tell(BackupText::keptOldValues(path));
        });
    };
    const auto plan =
        planRestore(connection.driver(), live->comparison.left, choice->points, keep, untilInterrupted());
    if (!plan) {
        if (!call.has("dry-run")) {
            logUnsent(connection.driver(), copyingEdits(live->comparison.left, choice->points), plan.error());
        }
        return failToPlan(connection.driver().catalog(), plan.error());
    }
    const int status = runPlan(call, connection, *plan);
    if (status == kFailed && hasBegun) {
        Invocation::tell(RestoreVerb::tr("Run the same command again to write what still differs."));
    }
    if (status == kDone && !choice->waiting.empty()) {
        return kRefused;
    }
    return status == kDone && !choice->obstacles.empty() ? exitStatusFor(choice->obstacles.front()) : status;
}

}  // namespace

Verb restoreVerb() {
    return {"restore",
            "DEVICE FILE [POINT...] [--dry-run] [--yes]",
            RestoreVerb::tr("Write the settings that differ from a backup, and the named points as well."),
            deviceOptions() + writeOptions() + Options{savedDeviceOption()},
            1,
            kAnyNumber,
            runRestore};
}

}  // namespace panelside::cli
