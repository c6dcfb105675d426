#include "core/backups/restore.h"

#include <set>

#include "core/backups/errors.h"
#include "core/changes/errors.h"
#include "core/changes/plan_log.h"
#include "core/drivers/write_policy.h"
#include "core/profiles/common_settings.h"

namespace panelside {
namespace {

using NameSet = std::set<std::string, NameLess>;

Result<NameSet> requestedPoints(const Comparison& comparison, const std::vector<std::string>& named) {
    NameSet requested;
    const auto& rows = comparison.rows;
    for (const std::string& typed : named) {
        const auto point = comparison.right.catalog->find(typed);
        if (!point && namesBlock(*comparison.right.catalog, typed)) {
            // As given to the backup. It asks for nothing beyond the block's settings.
            continue;
        }
        if (!point) {
            return fail(point.error());
        }
        const std::string& name = (*point)->name;
        if (restoreRule(*comparison.right.catalog, **point) == RestoreRule::Never) {
            return fail(errc::kNeverRestored, {{"point", name}});
        }
        const auto row = std::find_if(rows.begin(), rows.end(),
                                      [&](const ComparedPoint& r) { return sameName(r.point->name, name); });
        if (row == rows.end() || row->obstacle) {
            return fail(row == rows.end() ? Error(errc::kNotInBackup, {{"point", name}}) : *row->obstacle);
        }
        requested.insert(name);
    }
    return requested;
}

Settings answersOf(const Driver& driver) {
    Settings answers = driver.catalog().config().settings;
    answers.insert(driver.provenAnswers().begin(), driver.provenAnswers().end());
    return answers;
}

/// Pauses and the like change no value's meaning.
bool conflict(const Settings& some, const Settings& others) {
    return std::any_of(some.begin(), some.end(), [&](const auto& answer) {
        return findCommonSetting(answer.first) == nullptr && others.contains(answer.first) &&
               others.at(answer.first) != answer.second;
    });
}

/// The same registers can mean something else on the target: under another scale, word order or mode.
void flagChangedMeaning(Step& step, const Reading& saved, bool answersConflict) {
    if (!saved.good() || !step.value || *step.value == *saved.value || step.text() == saved.text()) {
        return;
    }
    const Error changed(errc::kMeaningChanges,
                        {{"point", step.point->name}, {"saved", saved.text()}, {"value", step.text()}});
    // Where a side rests on an assumption, it is likelier the display that is off than the copy.
    if (!answersConflict || saved.unconfirmed || step.before.unconfirmed || step.consent) {
        step.warnings.push_back(changed);
    } else {
        step.consent = changed;
    }
}

/// A copy is right only if both sides mean the same by their registers, which an open question leaves unsaid.
void warnOfUnconfirmedCopies(const Driver& driver, const DeviceBackup& saved, Plan& plan) {
    NameSet told;
    for (const Step& step : plan.steps) {
        for (const Dependence& dependence : step.point->dependsOn) {
            const SettingSpec* question = driver.catalog().profile().findSetting(dependence.setting);
            const bool isOpen =
                saved.assumed.contains(dependence.setting) || !driver.isAnswered(dependence.setting);
            if (isOpen && !dependence.movesAddress && question != nullptr &&
                told.insert(question->key).second) {
                plan.warnings.push_back({errc::kCopyUnconfirmed,
                                         {{"point", step.point->name},
                                          {"setting", question->key},
                                          {"question", question->label.en},
                                          {"question.zh", question->label.zh},
                                          {"help", question->help.en},
                                          {"help.zh", question->help.zh}}});
            }
        }
    }
}

Status keepOldValues(Driver& driver, const Plan& plan, const KeepOldValues& keep, const Progress& progress) {
    Points points;
    for (const Step& step : plan.steps) {
        if (!step.isPrerequisite) {
            points.push_back(driver.catalog().find(step.point->name).value_or(step.point));
        }
    }
    const auto old =
        takeExcerpt(driver, points, [&](int, int) { return proceed(progress, 0, plan.steps.size()); });
    if (!old) {
        return fail(old.error());
    }
    if (const auto failure = old->firstFailure()) {
        return fail(*failure);
    }
    return keep(*old).map_error(
        [](const Error& cause) { return Error(errc::kOldValuesNotSaved).because(cause); });
}

}  // namespace

Result<RestoreChoice> chooseRestore(const Comparison& comparison, const std::vector<std::string>& named) {
    if (const auto failure = comparison.right.linkFailure()) {
        return fail(*failure);
    }
    const auto requested = requestedPoints(comparison, named);
    if (!requested) {
        return fail(requested.error());
    }
    RestoreChoice choice;
    for (const ComparedPoint& row : comparison.rows) {
        const bool isDue = row.rule == RestoreRule::ByDefault || requested->contains(row.point->name);
        if (row.canRestore()) {
            (isDue ? choice.points : choice.leftOut).push_back(row.point->name);
        } else if (row.waitsForAnswer()) {
            if (isDue) {
                choice.waiting.push_back(*row.question);
            } else {
                choice.leftOut.push_back(row.point->name);
            }
        } else if (isDue && row.match != Match::Same && row.left && isHeld(*row.left)) {
            choice.obstacles.push_back(*row.obstacle);
        }
    }
    return choice;
}

std::vector<Edit> copyingEdits(const DeviceBackup& saved, const std::vector<std::string>& points) {
    std::vector<Edit> edits;
    for (const std::string& name : points) {
        if (const Reading* reading = saved.find(name)) {
            edits.push_back({.point = name, .raw = reading->raw});
        }
    }
    return edits;
}

void logUnbegunRestore(Driver& driver, const std::string& file, const Error& error) {
    const auto journal = driver.bus().line().policy.journal();
    if (!journal || (error.kind != ErrorKind::Link && error.kind != ErrorKind::Device)) {
        return;
    }
    JournalEntry entry = journalEntryFor(driver);
    entry.point = kRestoreEntry;
    entry.kind = PointKind::Action;
    entry.newText = file;
    // Nothing was sent, and the caller has the error, so a log that fails here stops nothing.
    (void)journal->noteUnsent({{.entry = entry, .result = notWritten(1, error).front()}});
}

Result<Plan> planRestore(Driver& driver, const DeviceBackup& saved, const std::vector<std::string>& points,
                         const KeepOldValues& keep, const Progress& progress) {
    if (const Status fits = checkSameKind(saved, driver.catalog()); !fits) {
        return fail(fits.error());
    }
    const Settings answers = answersOf(driver);
    for (const std::string& name : points) {
        const Reading* reading = saved.find(name);
        const auto obstacle = reading == nullptr ? Error(errc::kNotInBackup, {{"point", name}})
                                                 : obstacleToCopy(saved, *reading, driver.catalog(), answers);
        if (obstacle) {
            return fail(*obstacle);
        }
    }
    return planChanges(driver, copyingEdits(saved, points), progress).map([&](Plan plan) {
        // Planning may have proven more.
        const bool answersConflict = conflict(saved.answers, answersOf(driver));
        for (Step& step : plan.steps) {
            if (const Reading* reading = saved.find(step.point->name);
                reading != nullptr && !step.isPrerequisite) {
                flagChangedMeaning(step, *reading, answersConflict);
            }
        }
        warnOfUnconfirmedCopies(driver, saved, plan);
        plan.prepare = [keep](Driver& device, const Plan& agreed, const Progress& preparing) {
            return keepOldValues(device, agreed, keep, preparing);
        };
        return plan;
    });
}

}  // namespace panelside
