#pragma once

#include "core/backups/backup_file.h"
#include "core/backups/restore.h"
#include "tests/support/rig.h"

namespace panelside::test {

/// A backup as it comes back from its file.
inline DeviceBackup savedFrom(Rig& rig, const std::vector<std::string>& extra = {}) {
    const Points points = rig.driver().catalog().findAll(extra).value();
    const Backup backup{.devices = {takeBackup(rig.driver(), points).value()}};
    return parseBackup(backupJson(backup)).value().devices.at(0);
}

/// The names of the points that differ, joined by spaces, or the error's id.
inline std::string differences(const DeviceBackup& saved, Rig& rig) {
    const auto comparison = compareWithDevice(saved, rig.driver());
    if (!comparison) {
        return comparison.error().id;
    }
    std::vector<std::string> names;
    for (const ComparedPoint& row : comparison->rows) {
        if (row.isDifference()) {
            names.push_back(row.point->name);
        }
    }
    return join(names, " ");
}

inline Status keepNothing(const DeviceBackup& /*overwritten*/) {
    return {};
}

inline Result<Plan> restorePlan(const DeviceBackup& saved, Rig& rig,
                                const std::vector<std::string>& named = {}) {
    return compareWithDevice(saved, rig.driver())
        .and_then([&](const Comparison& comparison) { return chooseRestore(comparison, named); })
        .and_then([&](const RestoreChoice& choice) {
            return planRestore(rig.driver(), saved, choice.points, keepNothing);
        });
}

/// The points that a restore wrote, in order, or the error's id.
inline std::string restored(const DeviceBackup& saved, Rig& rig, const std::vector<std::string>& named = {},
                            Consent consent = Consent::Withheld) {
    const auto plan = restorePlan(saved, rig, named);
    if (!plan) {
        return plan.error().id;
    }
    const ChangeReport report = applyPlan(rig.driver(), *plan, consent);
    std::vector<std::string> names;
    for (const Step& step : report.plan.steps) {
        names.push_back(step.point->name);
    }
    return report.error ? report.error->id : join(names, " ");
}

}  // namespace panelside::test
