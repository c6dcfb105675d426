#pragma once

#include <vector>

#include "core/modbus/framing.h"

namespace panelside::test {

/// A row of tests/data/frames.tsv.
struct ManualFrame {
    std::string what;
    /// "rtu", "tcp" or "pdu".
    std::string framing;
    Bytes request;
    /// Empty where the manual gives none.
    Bytes reply;

    /// Without unit, header and checksum.
    modbus::Pdu requestPdu() const { return pduOf(request); }
    modbus::Pdu replyPdu() const { return pduOf(reply); }

private:
    modbus::Pdu pduOf(const Bytes& frame) const;
};

/// The rows of one device type, or all.
std::vector<ManualFrame> manualFrames(std::string_view device = {});
/// The first row whose description starts so. Throws if there is none.
ManualFrame manualFrame(std::string_view device, std::string_view what);

}  // namespace panelside::test
