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
// Facts: file; the cause says what is wrong in it.
inline constexpr ErrorCode kBadFile{"file.bad", ErrorKind::Input};

// Facts: line.
inline constexpr ErrorCode kBadJson{"json.syntax", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kTooDeep{"json.too-deep", ErrorKind::Input};
inline constexpr ErrorCode kTooManyEntries{"json.too-many-entries", ErrorKind::Input};
// Facts: format.
inline constexpr ErrorCode kWrongFormat{"json.wrong-format", ErrorKind::Input};
// Facts: version, known.
inline constexpr ErrorCode kNewerFormat{"json.newer-format", ErrorKind::Input};
// Facts: field; value for kBadField.
inline constexpr ErrorCode kMissingField{"json.missing-field", ErrorKind::Input};
inline constexpr ErrorCode kUnknownField{"json.unknown-field", ErrorKind::Input};
inline constexpr ErrorCode kRepeatedField{"json.repeated-field", ErrorKind::Input};
inline constexpr ErrorCode kBadField{"json.bad-field", ErrorKind::Input};

}  // namespace panelside::errc
