#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: file, and detail as SQLite gave it.
inline constexpr ErrorCode kDatabaseFailed{"database.failed", ErrorKind::Input};
inline constexpr ErrorCode kDatabaseDamaged{"database.damaged", ErrorKind::Input};
inline constexpr ErrorCode kDiskFull{"database.disk-full", ErrorKind::Input};
// Facts: file.
inline constexpr ErrorCode kDatabaseReadOnly{"database.read-only", ErrorKind::Input};
inline constexpr ErrorCode kDatabaseGone{"database.gone", ErrorKind::Input};
inline constexpr ErrorCode kDatabaseForeign{"database.foreign", ErrorKind::Input};
inline constexpr ErrorCode kLogLeftBehind{"changes.log-left-behind", ErrorKind::Input};
// Facts: file, computer.
inline constexpr ErrorCode kOpenOnOtherComputer{"project.open-on-other-computer", ErrorKind::Input};
// Facts: file, version.
inline constexpr ErrorCode kDatabaseNewer{"database.newer", ErrorKind::Input};

}  // namespace panelside::errc
