#include "core/base/strings.h"

#include <algorithm>
#include <charconv>

#include "core/base/name_index.h"

namespace panelside {
namespace {

char lowerLetter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

struct CodePoint {
    char32_t value;
    std::size_t size;
};

std::optional<CodePoint> firstCodePoint(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) {
        return CodePoint{lead, 1};
    }
    const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < size) {
        return std::nullopt;
    }
    char32_t value = lead & (0xFFU >> (size + 1));
    for (const char c : text.substr(1, size - 1)) {
        if ((c & 0xC0) != 0x80) {
            return std::nullopt;
        }
        value = value << 6 | (c & 0x3F);
    }
    const bool overlong = (size == 3 && value < 0x800) || (size == 4 && value < 0x10000);
    if (overlong || (value >= 0xD800 && value <= 0xDFFF) || value > 0x10FFFF) {
        return std::nullopt;
    }
    return CodePoint{value, size};
}

std::optional<char> asciiTwin(char32_t value) {
    if (value >= U'！' && value <= U'～') {
        return static_cast<char>(value - U'！' + U'!');
    }
    switch (value) {
    case U'。':
        return '.';
    case U'−':
        return '-';
    case U'\u3000':
    case U'\u00A0':
        return ' ';
    default:
        return std::nullopt;
    }
}

}  // namespace

std::string lowerCase(std::string_view text) {
    std::string result(text);
    std::transform(result.begin(), result.end(), result.begin(), lowerLetter);
    return result;
}

std::string upperCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return result;
}

bool sameName(std::string_view a, std::string_view b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](char x, char y) { return lowerLetter(x) == lowerLetter(y); });
}

bool NameLess::operator()(std::string_view a, std::string_view b) const {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(),
                                        [](char x, char y) { return lowerLetter(x) < lowerLetter(y); });
}

std::size_t NameHash::operator()(std::string_view name) const {
    std::size_t hash = 0;
    for (const char letter : name) {
        hash = 131 * hash + static_cast<unsigned char>(lowerLetter(letter));
    }
    return hash;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const auto& part : parts) {
        if (&part != &parts.front()) {
            text += separator;
        }
        text += part;
    }
    return text;
}

std::string normalizeTyped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const auto point = firstCodePoint(text);
        const std::size_t size = point ? point->size : 1;
        if (const auto twin = point ? asciiTwin(point->value) : std::nullopt) {
            result += *twin;
        } else {
            result += text.substr(0, size);
        }
        text.remove_prefix(size);
    }
    return std::string(trimmed(result));
}

std::optional<std::int64_t> parseInteger(std::string_view text, std::int64_t min, std::int64_t max) {
    int base = 10;
    if (text.size() > 2 && sameName(text.substr(0, 2), "0x") && text[2] != '-') {
        text.remove_prefix(2);
        base = 16;
    }
    std::int64_t number = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, number, base);
    if (parsed.ec != std::errc() || parsed.ptr != end || number < min || number > max) {
        return std::nullopt;
    }
    return number;
}

std::string zeroPadded(std::int64_t number, std::size_t width) {
    const std::string digits = std::to_string(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

bool isValidUtf8(std::string_view text) {
    while (!text.empty()) {
        const auto point = firstCodePoint(text);
        if (!point) {
            return false;
        }
        text.remove_prefix(point->size);
    }
    return true;
}

}  // namespace panelside
