#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Opening a link, so nothing was sent. Facts: link, and detail where the system gave one.
inline constexpr ErrorCode kPortMissing{"link.port-missing", ErrorKind::Link};
inline constexpr ErrorCode kPortInUse{"link.port-in-use", ErrorKind::Link};
inline constexpr ErrorCode kPortDenied{"link.port-denied", ErrorKind::Link};
/// Also the fact adapter: the serial number that was looked for.
inline constexpr ErrorCode kOtherAdapter{"link.other-adapter", ErrorKind::Link};
inline constexpr ErrorCode kCannotConnect{"link.cannot-connect", ErrorKind::Link};

// An exchange, so the request may have arrived. Facts: unit; timeout (ms) for kTimeout.
inline constexpr ErrorCode kLinkLost{"link.lost", ErrorKind::Link};
inline constexpr ErrorCode kTimeout{"modbus.timeout", ErrorKind::Link};
inline constexpr ErrorCode kBadFrame{"modbus.bad-frame", ErrorKind::Link};
inline constexpr ErrorCode kBadReply{"modbus.bad-reply", ErrorKind::Link};
/// A reply came, but it may belong to an earlier request.
inline constexpr ErrorCode kUnsureReply{"modbus.unsure-reply", ErrorKind::Link};

// Why received bytes were discarded. Facts: unit, for a whole frame.
inline constexpr ErrorCode kLateReply{"modbus.late-reply", ErrorKind::Notice};
inline constexpr ErrorCode kStrayFrame{"modbus.stray-frame", ErrorKind::Notice};
inline constexpr ErrorCode kStrayBytes{"modbus.stray-bytes", ErrorKind::Notice};

// Serving. Facts: link, detail.
inline constexpr ErrorCode kCannotListen{"link.cannot-listen", ErrorKind::Link};

// Facts: unit, function, exception (all decimal).
inline constexpr ErrorCode kException{"modbus.exception", ErrorKind::Device};
// Facts: count, limit.
inline constexpr ErrorCode kBadQuantity{"modbus.bad-quantity", ErrorKind::Input};
// Facts: address, count.
inline constexpr ErrorCode kPastLastAddress{"modbus.past-last-address", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kBadPdu{"modbus.bad-pdu", ErrorKind::Input};
inline constexpr ErrorCode kBroadcast{"modbus.broadcast", ErrorKind::Safety};

}  // namespace panelside::errc
