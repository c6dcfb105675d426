#include "core/import/addresses.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/vocabulary.h"
#include "core/points/modicon.h"

namespace panelside::import {
namespace {

bool onlyOf(std::string_view text, std::string_view allowed) {
    return !text.empty() && text.find_first_not_of(allowed) == std::string_view::npos;
}

bool isDecimal(std::string_view text) {
    return onlyOf(text, "0123456789");
}

/// Lower case, without spaces, a spreadsheet's text marks, or the grouping of "40,001".
std::string plainAddress(std::string_view cell) {
    std::string text = lowerCase(normalizeTyped(cell));
    for (const std::string_view mark : {" ", "'", "\"", "=", "\u202F", "’"}) {
        for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.erase(at, mark.size());
        }
    }
    const auto mark = text.find_first_of(".,");
    if (mark >= 1 && mark <= 3 && text.size() == mark + 4 && isDecimal(text.substr(mark + 1))) {
        text.erase(mark, 1);
    }
    return text;
}

std::optional<std::string> markedHexDigits(const std::string& text) {
    for (const std::string_view prefix : {"0x", "16#", "$"}) {
        if (text.starts_with(prefix)) {
            return text.substr(prefix.size());
        }
    }
    return text.ends_with('h') ? std::optional(text.substr(0, text.size() - 1)) : std::nullopt;
}

std::optional<modbus::Range> readReference(std::string text, bool isBit) {
    if (text.size() > 2 && text[1] == 'x' && text[0] != '0') {
        const auto number = parseInteger(text.substr(2), 1, 0x10000);
        text = number ? text[0] + zeroPadded(*number, 5) : "";
    } else if (isBit && text.size() < 5) {
        text.insert(0, 5 - text.size(), '0');
    }
    return parseModiconReference(text);
}

std::optional<ListAddress> readSingleAddress(const std::string& text, AddressStyle style, bool isBit) {
    if (style == AddressStyle::Modicon) {
        const auto range = readReference(text, isBit);
        return range ? std::optional(ListAddress{range->address, range->table}) : std::nullopt;
    }
    const auto hex = markedHexDigits(text);
    const int first = style == AddressStyle::FromOne ? 1 : 0;
    const auto number = parseInteger(hex || style == AddressStyle::WireHex ? "0x" + hex.value_or(text) : text,
                                     first, 0xFFFF + first);
    return number ? std::optional(ListAddress{static_cast<int>(*number - first)}) : std::nullopt;
}

}  // namespace

std::optional<AddressStyle> parseAddressStyle(std::string_view name) {
    constexpr auto names = std::to_array<std::string_view>({"wire", "hex", "from-1", "modicon"});
    const auto* found = std::ranges::find(names, lowerCase(name));
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<AddressStyle>(found - names.begin()));
}

Result<ListAddress> readAddress(std::string_view cell, AddressStyle style, bool isBit) {
    const std::string text = plainAddress(cell);
    const auto mark = text.find_first_of(".,:-~");
    const auto bad = [&](ErrorCode code) { return fail(code, {{"value", cell}}); };
    auto found =
        mark == 0 || text.empty() ? std::nullopt : readSingleAddress(text.substr(0, mark), style, isBit);
    if (!found) {
        const bool isNumber = readSingleAddress(text, AddressStyle::Wire, isBit).has_value();
        return bad(style == AddressStyle::Modicon && isNumber ? errc::kRowNoReference : errc::kRowAddress);
    }
    if (mark == std::string::npos) {
        return *found;
    }
    const std::string rest = text.substr(mark + 1);
    if (text[mark] == '-' || text[mark] == '~') {
        const auto last = readSingleAddress(rest, style, isBit);
        if (!last || last->table != found->table || last->address < found->address) {
            return bad(errc::kRowAddress);
        }
        found->count = last->address - found->address + 1;
        return *found;
    }
    // After a number's address, ".0" is only a spreadsheet's way to show it.
    const auto bit = parseInteger(rest, 0, isBit ? 15 : 0);
    if (!bit) {
        return bad(isDecimal(rest) ? errc::kRowBit : errc::kRowAddress);
    }
    found->bit = isBit ? std::optional(static_cast<int>(*bit)) : std::nullopt;
    return *found;
}

AddressStyle detectAddressStyle(std::string_view header, std::span<const DelimitedRow> rows,
                                const Columns& columns) {
    int references = 0;
    int decimals = 0;
    int bareHex = 0;
    bool areAllCoils = true;
    for (const DelimitedRow& row : rows) {
        const std::string_view cell = cellOf(row, columns, Column::Address);
        const std::string text = plainAddress(cell);
        if (text.empty() || row.cells.size() == 1) {
            continue;
        }
        const auto type = readType(cellOf(row, columns, Column::Type));
        const bool isBit = type && type->type == ValueType::Bit;
        references += readReference(text.substr(0, text.find_first_of(".,:-~")), false) ? 1 : 0;
        decimals += isDecimal(text) ? 1 : 0;
        // Only a whole word of four digits is told from a slip such as "4O001" or "abc".
        bareHex += text.size() == 4 && !isDecimal(text) && onlyOf(text, "0123456789abcdef") ? 1 : 0;
        areAllCoils = areAllCoils && isBit && isDecimal(text) && readReference(text, true);
    }
    const std::string words = foldWord(header);
    if (words.find("hex") != std::string::npos || words.find("十六进制") != std::string::npos) {
        return AddressStyle::WireHex;
    }
    const bool hasTable = indexOf(columns, Column::Table) || indexOf(columns, Column::Function);
    if (!hasTable && (references > 0 || (areAllCoils && decimals > 0))) {
        return AddressStyle::Modicon;
    }
    const bool allHaveFourDigits = std::ranges::all_of(rows, [&](const DelimitedRow& row) {
        const std::string text = plainAddress(cellOf(row, columns, Column::Address));
        return !isDecimal(text) || text.size() == 4;
    });
    return bareHex > 0 && allHaveFourDigits ? AddressStyle::WireHex : AddressStyle::Wire;
}

}  // namespace panelside::import
