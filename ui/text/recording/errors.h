#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: link.
inline constexpr ErrorCode kLineInUse{"link.line-in-use", ErrorKind::Link};
// Facts: file.
inline constexpr ErrorCode kRecorderNotStarted{"recording.not-started", ErrorKind::Input};
inline constexpr ErrorCode kRecordedAlready{"recording.running-already", ErrorKind::Input};
inline constexpr ErrorCode kNothingToRecord{"recording.no-pens", ErrorKind::Input};
inline constexpr ErrorCode kProjectTakenOver{"project.taken-over", ErrorKind::Input};

}  // namespace panelside::errc
