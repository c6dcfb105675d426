#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: file, and detail as the system gave it.
inline constexpr ErrorCode kCannotRead{"file.cannot-read", ErrorKind::Input};
inline constexpr ErrorCode kCannotSave{"file.cannot-save", ErrorKind::Input};
// Facts: file, limit (MB).
inline constexpr ErrorCode kFileTooLarge{"file.too-large", ErrorKind::Input};
// Facts: file.
inline constexpr ErrorCode kNotText{"file.not-text", ErrorKind::Input};

}  // namespace panelside::errc
