#pragma once

#include "core/backups/backup.h"

namespace panelside {

/// Saves what a restore is about to overwrite, as a new backup file in the project's "before-restore"
/// folder, and returns its path. No earlier file is ever replaced.
Result<std::string> saveOldValues(const std::string& projectPath, const DeviceBackup& overwritten);

}  // namespace panelside
