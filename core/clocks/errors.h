#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: zone.
inline constexpr ErrorCode kUnknownZone{"clock.unknown-zone", ErrorKind::Input};
// Facts: raw.
inline constexpr ErrorCode kClockHoldsNoDate{"clock.no-date", ErrorKind::Device};
inline constexpr ErrorCode kClockStopped{"clock.stopped", ErrorKind::Device};

}  // namespace panelside::errc
