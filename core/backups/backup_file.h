#pragma once

#include "core/backups/backup.h"
#include "core/files/file_store.h"

namespace panelside {

// docs/backups.md describes the format.
inline constexpr std::string_view kBackupFormat = "panelside-backup";
inline constexpr int kBackupVersion = 1;

std::string backupJson(const Backup& backup);
/// Refuses a file that is cut off, newer, or changed in anything but its layout and letter case.
Result<Backup> parseBackup(std::string_view json);

Result<Backup> loadBackup(const FileStore& files, const std::string& path);
/// An incomplete backup never destroys a complete one: that is kept beside it, and its new path returned.
Result<std::optional<std::string>> saveBackup(const FileStore& files, const std::string& path,
                                              const Backup& backup);

/// "Oven 1": the name without what a file system would refuse, or "device" if nothing is left.
std::string fileNameFor(std::string_view name);

}  // namespace panelside
