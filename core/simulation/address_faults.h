#pragma once

#include "core/modbus/server.h"

namespace panelside {

// Faults that make a plain server count its addresses as some real devices do.

/// Under FaultKind::FourBytes, address n stands for the server's registers 2n and 2n + 1.
modbus::Range behindFourByteAddresses(const modbus::Range& range);
std::optional<modbus::Pdu> handleWithFourByteAddresses(modbus::Server& server, std::uint8_t unit,
                                                       const modbus::Pdu& request);

/// A read leaves these addresses out, moves the rest up, and ends with zeros.
std::optional<modbus::Pdu> handleWithout(const std::vector<int>& missing, modbus::Server& server,
                                         std::uint8_t unit, const modbus::Pdu& request);

}  // namespace panelside
