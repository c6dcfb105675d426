#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: device, point.
inline constexpr ErrorCode kAlarmPointMissing{"alarm.no-such-point", ErrorKind::Input};
inline constexpr ErrorCode kAlarmNeedsNumber{"alarm.not-a-number", ErrorKind::Input};
// Facts: low, high.
inline constexpr ErrorCode kAlarmLimitsCrossed{"alarm.limits-crossed", ErrorKind::Input};
// Facts: text.
inline constexpr ErrorCode kBadAlarmNumber{"alarm.bad-number", ErrorKind::Input};
inline constexpr ErrorCode kBadAlarmCode{"alarm.bad-code", ErrorKind::Input};
inline constexpr ErrorCode kNegativeAlarmDistance{"alarm.negative-distance", ErrorKind::Input};
inline constexpr ErrorCode kDeadbandTooWide{"alarm.deadband-too-wide", ErrorKind::Input};
inline constexpr ErrorCode kBadAlarmReference{"alarm.bad-reference", ErrorKind::Input};
inline constexpr ErrorCode kAlarmNeedsDevice{"alarm.no-device", ErrorKind::Input};

}  // namespace panelside::errc
