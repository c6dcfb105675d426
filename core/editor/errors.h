#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kBuiltInPoints{"editor.built-in", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kBadTypeName{"editor.bad-type-name", ErrorKind::Input};
// Facts: file.
inline constexpr ErrorCode kTypeExists{"editor.type-exists", ErrorKind::Input};
// Facts: point, and those named here. "property" is as propertyKey gives it.
inline constexpr ErrorCode kComputedPoint{"editor.computed-point", ErrorKind::Input};
inline constexpr ErrorCode kBadProperty{"editor.bad-property", ErrorKind::Input};  // property, value
inline constexpr ErrorCode kPropertyClash{"editor.clash", ErrorKind::Input};       // property
inline constexpr ErrorCode kPointNameTaken{"editor.name-taken", ErrorKind::Input};
inline constexpr ErrorCode kFormerName{"editor.former-name", ErrorKind::Input};    // value
inline constexpr ErrorCode kPointNeeded{"editor.point-needed", ErrorKind::Input};  // other

}  // namespace panelside::errc
