#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: block, group (numbers).
inline constexpr ErrorCode kNoSuchGroup{"apb.no-such-group", ErrorKind::Device};
inline constexpr ErrorCode kCannotAddGroup{"apb.cannot-add-group", ErrorKind::Safety};
inline constexpr ErrorCode kGroupListIncomplete{"apb.group-list-incomplete", ErrorKind::Link};
inline constexpr ErrorCode kGroupNeedsDate{"apb.group-needs-date", ErrorKind::Input};
inline constexpr ErrorCode kBadGroupRequest{"apb.bad-group-request", ErrorKind::Safety};
// Facts: point, setting, proven.
inline constexpr ErrorCode kModeCodingDisproved{"apb.mode-coding-disproved", ErrorKind::Safety};
// Facts: point.
inline constexpr ErrorCode kOneValueARequest{"apb.one-value-a-request", ErrorKind::Safety};
// Facts: unit.
inline constexpr ErrorCode kAddressTaken{"apb.address-taken", ErrorKind::Safety};
inline constexpr ErrorCode kAddressUnchecked{"apb.address-unchecked", ErrorKind::Link};
inline constexpr ErrorCode kAddressNotInForce{"apb.address-not-in-force", ErrorKind::Device};
inline constexpr ErrorCode kAddressZero{"apb.address-zero", ErrorKind::Notice};
// Facts: value.
inline constexpr ErrorCode kBadBlockRange{"apb.bad-block-range", ErrorKind::Input};
inline constexpr ErrorCode kBadBlockScale{"apb.bad-scale", ErrorKind::Input};
// Facts: block.
inline constexpr ErrorCode kBlockListed{"apb.block-listed", ErrorKind::Input};
inline constexpr ErrorCode kSwitchOutOfReach{"apb.switch-out-of-reach", ErrorKind::Input};

// What is odd in a clock switch's table. Facts: group; other for a conflict; date for a past one.
inline constexpr ErrorCode kNeverSwitchedOff{"apb.never-switched-off", ErrorKind::Notice};
inline constexpr ErrorCode kGroupsConflict{"apb.groups-conflict", ErrorKind::Notice};
inline constexpr ErrorCode kDateInThePast{"apb.date-in-the-past", ErrorKind::Notice};
// Facts: group.
inline constexpr ErrorCode kCannotShiftGroup{"apb.cannot-shift-group", ErrorKind::Input};
inline constexpr ErrorCode kGroupNotKnown{"apb.group-not-known", ErrorKind::Input};

}  // namespace panelside::errc
