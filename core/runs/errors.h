#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kEmptyBand{"run.empty-band", ErrorKind::Input};
inline constexpr ErrorCode kCeilingInBand{"run.ceiling-in-band", ErrorKind::Input};
inline constexpr ErrorCode kBadRampLimit{"run.bad-ramp-limit", ErrorKind::Input};
inline constexpr ErrorCode kRunsNotRead{"run.not-read", ErrorKind::Input};
inline constexpr ErrorCode kRunNotEnded{"run.not-ended", ErrorKind::Input};
// Facts: days.
inline constexpr ErrorCode kBadSoakTime{"run.bad-soak-time", ErrorKind::Input};
// Facts: seconds.
inline constexpr ErrorCode kBadOverlookedGap{"run.bad-overlooked-gap", ErrorKind::Input};
// Facts: field; value for kCriterionNoNumber.
inline constexpr ErrorCode kCriterionMissing{"run.criterion-missing", ErrorKind::Input};
inline constexpr ErrorCode kCriterionNoNumber{"run.no-number", ErrorKind::Input};
// Facts: number.
inline constexpr ErrorCode kUnknownRun{"run.unknown", ErrorKind::Input};
// Facts: device.
inline constexpr ErrorCode kRunUnderWay{"run.under-way", ErrorKind::Input};
inline constexpr ErrorCode kNoRunMeasurement{"run.no-measurement", ErrorKind::Input};

}  // namespace panelside::errc
