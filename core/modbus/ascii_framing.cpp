// Modbus over Serial Line V1.02, section 2.5.2: a colon; unit, PDU and LRC in hex; CR LF.
#include <numeric>

#include "core/modbus/framing.h"

namespace panelside::modbus::ascii {
namespace {

std::optional<unsigned> digitValue(std::uint8_t character) {
    if (character >= '0' && character <= '9') {
        return character - '0';
    }
    const unsigned letter = character | 0x20U;
    return letter >= 'a' && letter <= 'f' ? std::optional(letter - 'a' + 10) : std::nullopt;
}

void appendHex(Bytes& text, std::uint8_t byte) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    text.push_back(digits[byte >> 4]);
    text.push_back(digits[byte & 0x0F]);
}

}  // namespace

std::uint8_t lrc(ByteView bytes) {
    return lowByte(0U - std::accumulate(bytes.begin(), bytes.end(), 0U));
}

Bytes encode(const Frame& frame) {
    Bytes text{':'};
    appendHex(text, frame.unit);
    for (const auto byte : frame.pdu) {
        appendHex(text, byte);
    }
    appendHex(text, lowByte(lrc(frame.pdu) - unsigned{frame.unit}));
    text.push_back('\r');
    text.push_back('\n');
    return text;
}

Cut cut(ByteView bytes) {
    // Some controllers begin their replies with '>'.
    if (!bytes.empty() && bytes[0] != ':' && bytes[0] != '>') {
        return {Cut::State::Invalid};
    }
    Bytes data;
    for (std::size_t at = 1; at + 1 < bytes.size(); at += 2) {
        if (bytes[at] == '\r' && bytes[at + 1] == '\n') {
            if (data.size() < 3 || lrc(data) != 0) {
                return {Cut::State::Invalid};
            }
            return {Cut::State::Complete, at + 2, {data[0], {data.begin() + 1, data.end() - 1}}};
        }
        const auto high = digitValue(bytes[at]);
        const auto low = digitValue(bytes[at + 1]);
        if (!high || !low || data.size() == kMaxPduSize + 2) {
            return {Cut::State::Invalid};
        }
        data.push_back(lowByte(*high << 4 | *low));
    }
    return {Cut::State::Incomplete};
}

}  // namespace panelside::modbus::ascii
