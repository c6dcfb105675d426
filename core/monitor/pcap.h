#pragma once

#include "core/monitor/traffic_log.h"

namespace panelside {

/// A capture file that Wireshark decodes with no settings. Each link becomes a TCP connection to port 502
/// between made-up addresses, and serial frames get an MBAP header in place of their checksum.
/// Echoes and discarded bytes go unchanged into UDP packets to port 9.
Bytes toPcap(std::span<const RecordPtr> records);

}  // namespace panelside
