#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: type, known.
inline constexpr ErrorCode kUnknownDeviceType{"device.unknown-type", ErrorKind::Input};
// Facts: setting, known.
inline constexpr ErrorCode kUnknownSetting{"device.unknown-setting", ErrorKind::Input};
// Facts: setting, value, allowed.
inline constexpr ErrorCode kBadSetting{"device.bad-setting", ErrorKind::Input};
// Facts: unit, min, max.
inline constexpr ErrorCode kBadUnit{"device.bad-unit", ErrorKind::Input};
// Facts: function (hex).
inline constexpr ErrorCode kUnsupportedFunction{"device.unsupported-function", ErrorKind::Input};
// Facts: point, limit.
inline constexpr ErrorCode kRequestTooLong{"device.request-too-long", ErrorKind::Input};
inline constexpr ErrorCode kDeviceRemoved{"device.removed", ErrorKind::Input};

inline constexpr ErrorCode kReadOnlyMode{"safety.read-only", ErrorKind::Safety};
// Facts: first, last (wire addresses).
inline constexpr ErrorCode kForbiddenAddress{"safety.forbidden-address", ErrorKind::Safety};
inline constexpr ErrorCode kUnitZeroOnSharedLine{"safety.unit-zero", ErrorKind::Safety};
// Facts: point, required, value.
inline constexpr ErrorCode kInterlock{"safety.interlock", ErrorKind::Safety};
// Facts: point.
inline constexpr ErrorCode kPartialWrite{"safety.partial-write", ErrorKind::Safety};
// Facts: point. A read that the write depends on failed, so nothing was sent.
inline constexpr ErrorCode kCheckFailed{"change.check-failed", ErrorKind::Link};
// Facts: point.
inline constexpr ErrorCode kMomentMissed{"change.moment-missed", ErrorKind::Link};
inline constexpr ErrorCode kCancelled{"job.cancelled", ErrorKind::Notice};

}  // namespace panelside::errc
