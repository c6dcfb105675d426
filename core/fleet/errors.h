#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Why a value does not go from one device to others. Facts: point.
inline constexpr ErrorCode kOwnToOneDevice{"fleet.own-to-one-device", ErrorKind::Safety};
inline constexpr ErrorCode kNamedLikeLinkSetting{"fleet.named-like-link-setting", ErrorKind::Safety};
inline constexpr ErrorCode kNoSetting{"fleet.no-setting", ErrorKind::Safety};
inline constexpr ErrorCode kSharedOnlyByName{"fleet.only-by-name", ErrorKind::Notice};
inline constexpr ErrorCode kSourceUnread{"fleet.source-unread", ErrorKind::Notice};
inline constexpr ErrorCode kSourceUnconfirmed{"fleet.source-unconfirmed", ErrorKind::Notice};
inline constexpr ErrorCode kSourceMomentary{"fleet.source-momentary", ErrorKind::Notice};
// Facts: point, device.
inline constexpr ErrorCode kMeansOtherwise{"fleet.means-otherwise", ErrorKind::Input};
inline constexpr ErrorCode kTargetUnconfirmed{"fleet.target-unconfirmed", ErrorKind::Notice};

// Facts: device.
inline constexpr ErrorCode kDeviceNotInBackup{"fleet.not-in-backup", ErrorKind::Notice};
inline constexpr ErrorCode kDeviceNotInProject{"fleet.not-in-project", ErrorKind::Notice};

}  // namespace panelside::errc
