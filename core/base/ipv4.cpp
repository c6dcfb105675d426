#include "core/base/ipv4.h"

#include "core/base/strings.h"

namespace panelside {

std::optional<std::uint32_t> parseIpv4(std::string_view text) {
    const auto parts = split(text, '.');
    if (parts.size() != 4 || text.find_first_not_of("0123456789.") != std::string_view::npos) {
        return std::nullopt;
    }
    std::uint32_t address = 0;
    for (const std::string_view part : parts) {
        const auto number = parseInteger(part, 0, 255);
        if (!number) {
            return std::nullopt;
        }
        address = address << 8 | static_cast<std::uint32_t>(*number);
    }
    return address;
}

std::string formatIpv4(std::uint32_t address) {
    const auto part = [&](int shift) { return std::to_string(address >> shift & 0xFF); };
    return join({part(24), part(16), part(8), part(0)}, ".");
}

}  // namespace panelside
