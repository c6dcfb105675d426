#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: limit.
inline constexpr ErrorCode kTooManySegments{"program.too-many-segments", ErrorKind::Input};
inline constexpr ErrorCode kNoSegments{"program.no-segments", ErrorKind::Input};
// Facts: line; a cause may say more.
inline constexpr ErrorCode kBadSegmentRow{"program.bad-row", ErrorKind::Input};
// Facts: segment.
inline constexpr ErrorCode kSegmentWithoutTime{"program.segment-without-time", ErrorKind::Notice};
inline constexpr ErrorCode kSegmentWithoutOutput{"program.segment-without-output", ErrorKind::Notice};

}  // namespace panelside::errc
