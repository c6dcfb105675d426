#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: id.
inline constexpr ErrorCode kNoSuchCounter{"r6.no-such-counter", ErrorKind::Device};
// Facts: id, other.
inline constexpr ErrorCode kOtherCounterSelected{"r6.other-counter", ErrorKind::Device};
// Facts: id, before, after.
inline constexpr ErrorCode kTargetChanged{"r6.target-changed", ErrorKind::Device};
inline constexpr ErrorCode kCounterListUnsteady{"r6.list-unsteady", ErrorKind::Device};
// Facts: point, count.
inline constexpr ErrorCode kNotFitted{"r6.not-fitted", ErrorKind::Notice};
inline constexpr ErrorCode kRowIgnored{"r6.row-ignored", ErrorKind::Device};

}  // namespace panelside::errc
