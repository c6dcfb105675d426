#include "core/base/bytes.h"

#include <charconv>

namespace panelside {

Words toWords(ByteView bytes) {
    Words words;
    words.reserve((bytes.size() + 1) / 2);
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        words.push_back(i + 1 < bytes.size() ? wordAt(bytes, i) : makeWord(bytes[i], 0));
    }
    return words;
}

Bytes toBytes(WordView words) {
    Bytes bytes;
    bytes.reserve(words.size() * 2);
    for (const auto word : words) {
        appendWord(bytes, word);
    }
    return bytes;
}

std::string toHex(ByteView bytes) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    for (const auto byte : bytes) {
        if (!text.empty()) {
            text += ' ';
        }
        text += digits[byte >> 4];
        text += digits[byte & 0x0F];
    }
    return text;
}

std::optional<Bytes> fromHex(std::string_view text) {
    constexpr std::string_view separators = " \t\r\n,:-";
    Bytes bytes;
    while (!text.empty()) {
        if (separators.find(text.front()) != std::string_view::npos) {
            text.remove_prefix(1);
            continue;
        }
        if (text.starts_with("0x") || text.starts_with("0X")) {
            text.remove_prefix(2);
        }
        std::uint8_t byte = 0;
        if (text.size() < 2 ||
            std::from_chars(text.data(), text.data() + 2, byte, 16).ptr != text.data() + 2) {
            return std::nullopt;
        }
        bytes.push_back(byte);
        text.remove_prefix(2);
    }
    return bytes;
}

}  // namespace panelside
