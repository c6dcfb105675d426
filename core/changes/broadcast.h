#pragma once

#include "core/changes/changes.h"

namespace panelside {

namespace errc {
inline constexpr ErrorCode kBroadcastOfRead{"change.broadcast-of-read", ErrorKind::Input};
inline constexpr ErrorCode kBroadcastToAll{"consent.broadcast", ErrorKind::Notice};
}  // namespace errc

/// Sends a PDU to unit 0, once. `drivers` are the known devices on the line, at least one: it must keep the
/// rules of each, and is logged for each as sent, since no device answers a broadcast.
Status broadcastRaw(const std::vector<Driver*>& drivers, const modbus::Pdu& request, Consent consent);

}  // namespace panelside
