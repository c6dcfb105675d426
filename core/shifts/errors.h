#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: first, second (each a shift's name, or its times).
inline constexpr ErrorCode kShiftsOverlap{"shift.overlap", ErrorKind::Input};
// Facts: name.
inline constexpr ErrorCode kShiftNameTwice{"shift.name-twice", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kShiftCount{"shift.count", ErrorKind::Input};
// Facts: name, names.
inline constexpr ErrorCode kUnknownShift{"shift.unknown", ErrorKind::Input};
inline constexpr ErrorCode kEndNotAfterStart{"shift.end-not-after-start", ErrorKind::Input};
inline constexpr ErrorCode kPeriodNotBegun{"shift.not-begun", ErrorKind::Input};
// Facts: days.
inline constexpr ErrorCode kPeriodTooLong{"shift.too-long", ErrorKind::Input};

}  // namespace panelside::errc
