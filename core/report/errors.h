#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: file.
inline constexpr ErrorCode kNoLogo{"report.no-logo", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kRemarksTooLong{"report.remarks-too-long", ErrorKind::Input};
inline constexpr ErrorCode kNoClockWasSet{"report.no-clock-was-set", ErrorKind::Input};

}  // namespace panelside::errc
