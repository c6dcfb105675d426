#include "app/cli/verbs.h"

#include "app/cli/alarms/alarms_verb.h"
#include "app/cli/backups/backup_verbs.h"
#include "app/cli/changelog/changes_verb.h"
#include "app/cli/checks/checks_verb.h"
#include "app/cli/diagnose/diagnose_verb.h"
#include "app/cli/import/import_verb.h"
#include "app/cli/listen/listen_verb.h"
#include "app/cli/recipes/recipe_verb.h"
#include "app/cli/report/report_verb.h"
#include "app/cli/runs/runs_verb.h"
#include "app/cli/shifts/shift_report_verb.h"
#include "app/cli/trends/history_verb.h"
#include "app/cli/tuning/tune_verb.h"

namespace panelside::cli {

std::vector<Verb> verbs() {
    // clang-format off
    return {
        readVerb(),
        writeVerb(),
        recordVerb(),
        historyVerb(),
        alarmsVerb(),
        backupVerb(),
        diffVerb(),
        restoreVerb(),
        recipeVerb(),
        changesVerb(),
        checksVerb(),
        reportVerb(),
        shiftReportVerb(),
        tuneVerb(),
        runsVerb(),
        pointsVerb(),
        questionsVerb(),
        importVerb(),
        scanVerb(),
        diagnoseVerb(),
        listenVerb(),
        rawVerb(),
        clocksVerb(),
        simulateVerb(),
    };
    // clang-format on
}

}  // namespace panelside::cli
