#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: value.
inline constexpr ErrorCode kBadUnitList{"scan.bad-units", ErrorKind::Input};
inline constexpr ErrorCode kBadHostRange{"scan.bad-hosts", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kTooManyHosts{"scan.too-many-hosts", ErrorKind::Input};
// Facts: link.
inline constexpr ErrorCode kOtherLineSettings{"scan.other-line-settings", ErrorKind::Input};
// Facts: link, unit.
inline constexpr ErrorCode kGarbledAnswer{"scan.garbled", ErrorKind::Notice};

// A device that is not what the project says. Facts: type (its name); like and like-id for kLooksLikeOther.
// The cause is the signature's point that gave it away.
inline constexpr ErrorCode kLooksLikeOther{"identity.other-type", ErrorKind::Notice};
inline constexpr ErrorCode kLooksUnknown{"identity.unknown-type", ErrorKind::Notice};
// Facts: point; value for kOddValue.
inline constexpr ErrorCode kOddValue{"identity.odd-value", ErrorKind::Notice};
inline constexpr ErrorCode kPointLacking{"identity.point-lacking", ErrorKind::Notice};
/// The link is being opened anew, or is lent to a search.
inline constexpr ErrorCode kNotConnected{"link.not-connected", ErrorKind::Link};
/// The cause is the mismatch.
inline constexpr ErrorCode kTypeUnconfirmed{"identity.unconfirmed", ErrorKind::Safety};
// Facts: name (the other device), unit.
inline constexpr ErrorCode kUnitListedTwice{"identity.unit-listed-twice", ErrorKind::Notice};
// Facts: unit, percent.
inline constexpr ErrorCode kUnitAnswersTwice{"identity.unit-answers-twice", ErrorKind::Notice};
inline constexpr ErrorCode kUnitCollides{"identity.unit-collides", ErrorKind::Notice};

}  // namespace panelside::errc
