#pragma once

#include "core/backups/compare.h"
#include "core/changes/changes.h"

namespace panelside {

/// In the change log, in place of a point's name.
inline constexpr const char* kRestoreEntry = "(restore)";

struct RestoreChoice {
    std::vector<std::string> points;
    /// Why settings that were due, and may differ, stay as they are.
    std::vector<Error> obstacles;
    /// Those that were due, and wait for the answer to an open question: each an errc::kOpenQuestion.
    std::vector<Error> waiting;
    /// Differences that are restored only on request, and were not asked for.
    std::vector<std::string> leftOut;
};

/// The settings that differ, and those of the named points that do. Refuses a name that cannot be
/// restored, and a comparison during which the link failed.
Result<RestoreChoice> chooseRestore(const Comparison& comparison, const std::vector<std::string>& named = {});

/// The raw copies of those of the points that the backup has.
std::vector<Edit> copyingEdits(const DeviceBackup& saved, const std::vector<std::string>& points);

/// Logs a restore that the link or the device stopped before its differences were known, as one row.
void logUnbegunRestore(Driver& driver, const std::string& file, const Error& error);

/// Stores the values that a restore is about to overwrite. It is called on the link's thread.
using KeepOldValues = std::function<Status(const DeviceBackup& overwritten)>;

/// Plans a raw copy of these points. It only reads, and checks again whatever the choice rested on.
/// The plan writes nothing until the old values have been read afresh and kept.
Result<Plan> planRestore(Driver& driver, const DeviceBackup& saved, const std::vector<std::string>& points,
                         const KeepOldValues& keep, const Progress& progress = {});

}  // namespace panelside
