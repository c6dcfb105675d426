// Modbus over Serial Line V1.02, section 2.5.1: unit, PDU, CRC with its low byte first.
#include <array>

#include "core/modbus/framing.h"

namespace panelside::modbus::rtu {
namespace {

constexpr std::uint16_t kCrcStart = 0xFFFF;
constexpr std::size_t kOverhead = 3;
constexpr std::size_t kLongest = kMaxPduSize + kOverhead;

constexpr auto kCrcTable = [] {
    std::array<std::uint16_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        unsigned value = byte;
        for (int bit = 0; bit < 8; ++bit) {
            value = (value & 1) != 0 ? value >> 1 ^ 0xA001 : value >> 1;
        }
        table[byte] = static_cast<std::uint16_t>(value);
    }
    return table;
}();

std::uint16_t addToCrc(std::uint16_t sum, std::uint8_t byte) {
    return sum >> 8 ^ kCrcTable[lowByte(sum) ^ byte];
}

Cut frameOf(ByteView bytes, std::size_t length, Cut::State state) {
    return {state, length, {bytes[0], {bytes.begin() + 1, bytes.begin() + length - 2}}};
}

// One frame in 256 ends in 00, and then also checks out without that byte. So take the longest.
Cut cutByChecksum(ByteView bytes) {
    std::size_t longest = 0;
    std::uint16_t sum = kCrcStart;
    for (std::size_t i = 0; i < std::min(bytes.size(), kLongest); ++i) {
        sum = addToCrc(sum, bytes[i]);
        if (sum == 0 && i >= kOverhead) {
            longest = i + 1;
        }
    }
    const bool canGrow = bytes.size() < kLongest;
    if (longest == 0) {
        return {canGrow ? Cut::State::Incomplete : Cut::State::Invalid};
    }
    return frameOf(bytes, longest, canGrow ? Cut::State::Tentative : Cut::State::Complete);
}

}  // namespace

std::uint16_t crc(ByteView bytes) {
    std::uint16_t sum = kCrcStart;
    for (const auto byte : bytes) {
        sum = addToCrc(sum, byte);
    }
    return sum;
}

Bytes encode(const Frame& frame) {
    Bytes bytes;
    bytes.reserve(frame.pdu.size() + kOverhead);
    bytes.push_back(frame.unit);
    bytes.insert(bytes.end(), frame.pdu.begin(), frame.pdu.end());
    const std::uint16_t sum = crc(bytes);
    bytes.push_back(lowByte(sum));
    bytes.push_back(highByte(sum));
    return bytes;
}

Cut cut(ByteView bytes, const SizeRule& rule) {
    if (bytes.size() < 2) {
        return {Cut::State::Incomplete};
    }
    const PduSize pdu = rule(bytes.subspan(1));
    if (pdu.kind == PduSize::Kind::Impossible) {
        return {Cut::State::Invalid};
    }
    if (pdu.kind == PduSize::Kind::NoRule) {
        return cutByChecksum(bytes);
    }
    const std::size_t length = pdu.size + kOverhead;
    if (pdu.kind == PduSize::Kind::NeedMore || bytes.size() < length) {
        return {Cut::State::Incomplete};
    }
    return crc(bytes.first(length)) == 0 ? frameOf(bytes, length, Cut::State::Complete) : Cut();
}

}  // namespace panelside::modbus::rtu
