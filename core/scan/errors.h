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

}  // namespace panelside::errc
