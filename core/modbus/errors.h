#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Opening a link, so nothing was sent. Facts: link, and detail where the system gave one.
inline constexpr ErrorCode kPortMissing{"link.port-missing", ErrorKind::Link};
inline constexpr ErrorCode kPortInUse{"link.port-in-use", ErrorKind::Link};
inline constexpr ErrorCode kPortDenied{"link.port-denied", ErrorKind::Link};
inline constexpr ErrorCode kCannotConnect{"link.cannot-connect", ErrorKind::Link};

// An exchange, so the request may have arrived. Facts: unit; timeout (ms) for kTimeout.
inline constexpr ErrorCode kLinkLost{"link.lost", ErrorKind::Link};
inline constexpr ErrorCode kTimeout{"modbus.timeout", ErrorKind::Link};
inline constexpr ErrorCode kBadFrame{"modbus.bad-frame", ErrorKind::Link};
inline constexpr ErrorCode kBadReply{"modbus.bad-reply", ErrorKind::Link};

// Facts: unit, function, exception (all decimal).
inline constexpr ErrorCode kException{"modbus.exception", ErrorKind::Device};
// Facts: count, limit.
inline constexpr ErrorCode kBadQuantity{"modbus.bad-quantity", ErrorKind::Input};

}  // namespace panelside::errc
