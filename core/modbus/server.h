#pragma once

#include <optional>

#include "core/modbus/pdu.h"

namespace panelside::modbus {

/// What stands at the far end of a line: one simulated device, or several.
class Server {
public:
    virtual ~Server() = default;

    /// The reply PDU, or nothing for silence. It sees every request on the line, for any unit.
    virtual std::optional<Pdu> handle(std::uint8_t unit, const Pdu& request) = 0;

    /// The length rule of a vendor function: the size of the request PDU that starts so.
    /// Nothing if the function is not this server's, or if more bytes are needed to tell.
    virtual std::optional<std::size_t> vendorRequestSize(ByteView /*start*/) const { return std::nullopt; }
};

}  // namespace panelside::modbus
