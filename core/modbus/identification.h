#pragma once

#include <map>

#include "core/modbus/pdu.h"

namespace panelside::modbus {

// Modbus Application Protocol V1.1b3, sections 6.13 and 6.21.
inline constexpr std::uint8_t kReportServerId = 0x11;
inline constexpr std::uint8_t kEncapsulated = 0x2B;

/// Function 43 for the basic objects (0 vendor, 1 product code, 2 revision), from this one on.
Pdu deviceIdRequest(std::uint8_t firstObject = 0);
/// Function 43 also carries CANopen, which can write, so its code alone does not make it a read.
bool isDeviceIdRequest(ByteView request);

struct DeviceIdPart {
    /// By number. One that is no text is given in hex.
    std::map<int, std::string> objects;
    /// Where to go on, if more follows.
    std::optional<std::uint8_t> next;
};

/// Nothing unless it is a whole reply to a deviceIdRequest.
std::optional<DeviceIdPart> parseDeviceId(ByteView reply);
/// What a reply to function 17 says: its longest stretch of text, or else its bytes in hex.
std::string serverIdText(ByteView reply);

}  // namespace panelside::modbus
