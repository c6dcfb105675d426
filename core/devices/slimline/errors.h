#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: point.
inline constexpr ErrorCode kBadVariable{"slimline.bad-variable", ErrorKind::Input};
inline constexpr ErrorCode kBeyondMemory{"slimline.beyond-memory", ErrorKind::Input};
inline constexpr ErrorCode kSharedRegister{"slimline.shared-register", ErrorKind::Notice};
// Facts: point, type, multiple.
inline constexpr ErrorCode kMisaligned{"slimline.misaligned", ErrorKind::Input};
// Facts: type, known.
inline constexpr ErrorCode kUnknownIecType{"slimline.unknown-type", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kBadStringLength{"slimline.bad-string-length", ErrorKind::Input};
// Facts: name; other for an overlap.
inline constexpr ErrorCode kBadVariableName{"slimline.bad-name", ErrorKind::Input};
inline constexpr ErrorCode kVariableNameTaken{"slimline.name-taken", ErrorKind::Input};
inline constexpr ErrorCode kNotLocated{"slimline.not-located", ErrorKind::Input};
inline constexpr ErrorCode kVariablesOverlap{"slimline.variables-overlap", ErrorKind::Notice};
inline constexpr ErrorCode kPlaceTaken{"slimline.place-taken", ErrorKind::Input};
// Facts: text.
inline constexpr ErrorCode kBadDeclaration{"slimline.bad-declaration", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kDeclarationsTooLong{"slimline.declarations-too-long", ErrorKind::Input};

}  // namespace panelside::errc
