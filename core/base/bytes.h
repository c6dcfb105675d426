#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace panelside {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;
/// Register contents in address order. A bit takes one word, 0 or 1.
using Words = std::vector<std::uint16_t>;
using WordView = std::span<const std::uint16_t>;

constexpr std::uint8_t highByte(unsigned word) {
    return static_cast<std::uint8_t>(word >> 8);
}
constexpr std::uint8_t lowByte(unsigned word) {
    return static_cast<std::uint8_t>(word);
}
constexpr std::uint16_t makeWord(std::uint8_t high, std::uint8_t low) {
    return static_cast<std::uint16_t>(high << 8 | low);
}
inline std::uint16_t wordAt(ByteView bytes, std::size_t offset) {
    return makeWord(bytes[offset], bytes[offset + 1]);
}
inline void appendWord(Bytes& bytes, unsigned word) {
    bytes.push_back(highByte(word));
    bytes.push_back(lowByte(word));
}

/// High byte first, as on the wire. An odd last byte is padded with 0.
Words toWords(ByteView bytes);
Bytes toBytes(WordView words);

/// "01 03 FF"
std::string toHex(ByteView bytes);
/// Takes either case, with or without spaces, commas, colons, dashes and "0x".
std::optional<Bytes> fromHex(std::string_view text);

}  // namespace panelside
