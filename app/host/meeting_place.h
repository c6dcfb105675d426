#pragma once

#include <QLockFile>
#include <memory>

#include "core/modbus/link_config.h"

namespace panelside {

/// A program gives its lines to those that stand later here.
enum class Role { Recorder, Window, Verb };

/// Where one user's programs find each other. Nobody else may enter it.
QString meetingFolder();

/// Not locked yet. It goes stale with its process, and never by age.
std::unique_ptr<QLockFile> lockNamed(const QString& name);
/// Whether the lock is held now. A folder that takes no lock is no reason to stop work, and counts as held.
bool takeLock(QLockFile& lock, std::chrono::milliseconds patience = {});
/// Whether any program holds it.
bool isLockTaken(const QString& name);

/// The same for every spelling of a port or a local address.
QString lineName(const LinkConfig& link);
/// The same for every path to the file.
QString projectName(const QString& path);

}  // namespace panelside
