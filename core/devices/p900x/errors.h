#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: point, value, min, max.
inline constexpr ErrorCode kBeyondSetpointLimits{"p900x.beyond-setpoint-limits", ErrorKind::Input};
inline constexpr ErrorCode kTargetBeyondLimits{"p900x.target-beyond-limits", ErrorKind::Notice};
// Facts: low, high (point names).
inline constexpr ErrorCode kLimitsCross{"p900x.limits-cross", ErrorKind::Notice};
// Facts: point, mode (point names).
inline constexpr ErrorCode kAlarmRescaled{"p900x.alarm-rescaled", ErrorKind::Notice};
inline constexpr ErrorCode kAlarmModeChanged{"p900x.alarm-mode-changed", ErrorKind::Safety};

}  // namespace panelside::errc
