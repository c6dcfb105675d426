#pragma once

#include "core/modbus/framing.h"

namespace panelside {

/// A frame from a manual, a terminal or another tool's log.
struct PastedFrame {
    /// Nothing for a bare PDU, which also has no unit.
    std::optional<modbus::Framing> framing;
    modbus::Frame frame;
    bool isReply = false;
    /// The frame is readable, but its checksum is wrong.
    std::optional<Error> defect;
};

/// Takes hex of an RTU or TCP frame or a PDU, or the text of an ASCII frame, and finds out which it is.
/// With the `request` that went before it, a reply to that request is recognised as one.
Result<PastedFrame> readPastedFrame(std::string_view text, const modbus::Pdu& request = {});

}  // namespace panelside
