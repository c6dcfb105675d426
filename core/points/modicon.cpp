#include "core/points/modicon.h"

#include "core/base/strings.h"

namespace panelside {
namespace {

/// In the order of modbus::Table.
constexpr std::string_view kTableDigits = "0134";

}  // namespace

std::string modiconReference(modbus::Table table, int address) {
    return kTableDigits[static_cast<std::size_t>(table)] + zeroPadded(address + 1, 4);
}

std::optional<modbus::Range> parseModiconReference(std::string_view digits) {
    if (digits.size() < 5 || digits.size() > 6 ||
        digits.find_first_not_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    const auto table = kTableDigits.find(digits.front());
    const auto number = parseInteger(digits.substr(1), 1, 0x10000);
    if (table == std::string_view::npos || !number) {
        return std::nullopt;
    }
    return modbus::Range{static_cast<modbus::Table>(table), static_cast<int>(*number - 1)};
}

}  // namespace panelside
