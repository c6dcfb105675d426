#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace panelside {

// Text in core is UTF-8. Case is folded for ASCII letters only.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);
bool sameName(std::string_view a, std::string_view b);

/// Orders names without regard to case.
struct NameLess {
    using is_transparent = void;
    bool operator()(std::string_view a, std::string_view b) const;
};

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// Trims, and turns the full-width digits, letters and signs of a Chinese keyboard into ASCII.
std::string normalizeTyped(std::string_view text);

/// A whole decimal or "0x" number within the bounds.
std::optional<std::int64_t> parseInteger(std::string_view text, std::int64_t min, std::int64_t max);

/// "007"
std::string zeroPadded(std::int64_t number, std::size_t width);

bool isValidUtf8(std::string_view text);

}  // namespace panelside
