#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: count.
inline constexpr ErrorCode kAlreadyHeld{"prepared.already-held", ErrorKind::Notice};
// Facts: count, points, question.
inline constexpr ErrorCode kLeftOutUnanswered{"prepared.left-out-unanswered", ErrorKind::Notice};
// Facts: count, points.
inline constexpr ErrorCode kLeftOutUnusable{"prepared.left-out-unusable", ErrorKind::Notice};
// The cause says why.
inline constexpr ErrorCode kNoSafetyCopy{"prepared.no-safety-copy", ErrorKind::Input};
inline constexpr ErrorCode kStepNotUndone{"prepared.step-not-undone", ErrorKind::Input};

}  // namespace panelside::errc
