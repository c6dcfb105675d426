#include "core/import/addresses.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/import/vocabulary.h"
#include "core/points/modicon.h"

namespace panelside::import {
namespace {

constexpr auto kStyleNames =
    std::to_array<std::string_view>({"wire", "hex", "from-1", "modicon", "modicon-0", "alias"});
constexpr auto kTableSuffixes =
    std::to_array<std::string_view>({"", "+input", "+by-access", "+coil", "+by-digit"});

/// Lower case, without spaces, a spreadsheet's text marks, or the grouping of "40,001".
std::string plainAddress(std::string_view cell) {
    std::string text = lowerCase(normalizeTyped(cell));
    for (const std::string_view mark : {" ", "'", "`", "\"", "=", "\u202F", "’"}) {
        for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.erase(at, mark.size());
        }
    }
    for (const std::string_view dash : {"--", "–", "—", "...", "..", "…", "to", "\n", "/", "&"}) {
        if (const auto at = text.find(dash); at != std::string::npos) {
            text.replace(at, dash.size(), "-");
        }
    }
    // "100 (0x64)" says it twice, but "100(n-1)" is a formula.
    if (!isAddressFormula(text)) {
        text.erase(std::min(text.find('(', 1), text.size()));
    }
    // "4x400001" names its table twice.
    if (text.size() == 8 && text[1] == 'x' && text[0] == text[2] && text[0] != '0') {
        text.erase(0, 2);
    }
    // "4:0001" and "4-0001" are 40001.
    if (text.size() > 5 && text.size() < 8 && isAllDigits(text.substr(2)) &&
        text.find_first_of("0134") == 0 && (text[1] == ':' || (text[1] == '-' && text[2] == '0'))) {
        text.erase(1, 1);
    }
    const auto mark = text.find_first_of(".,");
    if (mark >= 1 && mark <= 3 && text.size() == mark + 4 && isAllDigits(text.substr(mark + 1))) {
        text.erase(mark, 1);
    }
    return text;
}

std::optional<std::string> markedHexDigits(const std::string& text) {
    for (const std::string_view prefix : {"0x", "16#", "$", "x"}) {
        if (text.starts_with(prefix)) {
            return text.substr(prefix.size());
        }
    }
    const bool hasSuffix = text.ends_with('h') && hasDigits(text);
    return hasSuffix || text == "ffffh" ? std::optional(text.substr(0, text.size() - 1)) : std::nullopt;
}

std::optional<modbus::Range> readReference(std::string text, bool isBit, int first) {
    if (text.size() > 2 && text[1] == 'x' && text[0] != '0') {
        const auto number = parseInteger(text.substr(2), first, 0x10000);
        text = number ? text[0] + zeroPadded(*number, 5) : "";
    } else if (isBit && text.size() < 5) {
        text.insert(0, 5 - text.size(), '0');
    }
    if (first == 0 && text.size() >= 5 && text.size() <= 6 && isAllDigits(text)) {
        text = text[0] + zeroPadded(*parseInteger(text.substr(1), 0, 99'999) + 1, 5);
    }
    return parseModiconReference(text);
}

/// Every register of a value: "301, 302, 303", "0B,0C", or each on a line of its own.
std::optional<AddressCell> runOfAddresses(std::string_view cell, std::size_t fewestDigits) {
    std::string text = lowerCase(normalizeTyped(cell));
    std::ranges::replace_if(
        text, [](char c) { return std::string_view(",;/&+\n").find(c) != std::string::npos; }, ' ');
    std::vector<std::string_view> parts = split(text, ' ');
    std::erase(parts, "");
    for (const bool isHex : {false, true}) {
        const auto isBreak = [&](std::string_view one, std::string_view next) {
            const auto number = AddressCell{std::string(one)}.number(isHex);
            return !number || one.size() < fewestDigits ||
                   AddressCell{std::string(next)}.number(isHex) != *number + 1;
        };
        if (parts.size() > 1 && std::ranges::adjacent_find(parts, isBreak) == parts.end()) {
            return AddressCell{std::string(parts.front()), std::string(parts.back())};
        }
    }
    return std::nullopt;
}

}  // namespace

std::string Addressing::name() const {
    return std::string(kStyleNames[static_cast<std::size_t>(style)]) +
           std::string(kTableSuffixes[static_cast<std::size_t>(table)]);
}

std::optional<Addressing> Addressing::parse(std::string_view name) {
    const std::string text = lowerCase(name);
    const auto plus = std::min(text.find('+'), text.size());
    const auto style = std::ranges::find(kStyleNames, text.substr(0, plus)) - kStyleNames.begin();
    const auto table = std::ranges::find(kTableSuffixes, text.substr(plus)) - kTableSuffixes.begin();
    if (style == std::ssize(kStyleNames) || table == std::ssize(kTableSuffixes)) {
        return std::nullopt;
    }
    return Addressing{static_cast<AddressStyle>(style), static_cast<AssumedTable>(table)};
}

AddressCell AddressCell::of(std::string_view cell) {
    constexpr std::size_t longestCell = 60;
    if (isAllDigits(cell) || cell.size() > longestCell) {
        return {std::string(cell.substr(0, longestCell))};
    }
    // "[1,2]" lists a value's registers.
    if (cell.starts_with('[') && cell.ends_with(']')) {
        cell = cell.substr(1, cell.size() - 2);
        return runOfAddresses(cell, 1).value_or(AddressCell{plainAddress(cell)});
    }
    // "16#2135 = 8501" says it twice.
    cell = cell.substr(0, cell.find(" = "));
    // But "7,8" is bit 8 of register 7.
    if (const auto run = runOfAddresses(cell, 2)) {
        return *run;
    }
    const std::string text = plainAddress(cell);
    const auto mark = text.find_first_of(".,:-~");
    if (mark == std::string::npos || mark == 0) {
        return {text};
    }
    AddressCell parts{text.substr(0, mark)};
    const std::string rest = text.substr(mark + 1);
    // "100,101" lists a value's two registers.
    const bool listsBoth = text[mark] == ',' && rest.size() >= parts.first.size() && rest.size() > 2;
    if (text[mark] == '-' || text[mark] == '~' || listsBoth) {
        // "40001/0x0000" says it twice.
        const bool isOtherNotation =
            markedHexDigits(rest).has_value() && !parts.isMarkedHex() && parts.first.size() >= 5;
        parts.last = isOtherNotation ? "" : rest.empty() ? "-" : rest;
        // "30004-05" leaves out the digits that stay.
        if (text[mark] == '-' && rest.size() == 2 && parts.first.size() > 3 && !parts.first.ends_with('h') &&
            rest > parts.first.substr(parts.first.size() - 2)) {
            parts.last = parts.first.substr(0, parts.first.size() - 2) + rest;
        }
    } else {
        parts.bit = rest.starts_with("bit") ? rest.substr(3) : rest.starts_with('b') ? rest.substr(1) : rest;
    }
    return parts;
}

bool AddressCell::isMarkedHex() const {
    return markedHexDigits(first).has_value();
}

std::optional<int> AddressCell::number(bool isHex) const {
    constexpr int highestReference = 465'536;
    const auto hex = markedHexDigits(first);
    std::string digits = hex || isHex ? "0x" + hex.value_or(first) : first;
    if (!hex && digits.size() > 2 && digits[1] == 'x' && digits[0] != '0') {
        digits = digits[0] + zeroPadded(parseInteger(digits.substr(2), 0, 0x10000).value_or(999'999), 5);
    }
    const auto value = parseInteger(digits, 0, highestReference);
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<int> addressNumber(std::string_view cell, bool isHex) {
    constexpr std::size_t longestBit = 6;
    const AddressCell parts = AddressCell::of(cell);
    const bool endsInWords = (hasLetters(parts.last) && !AddressCell{parts.last}.number(true)) ||
                             (hasLetters(parts.bit) && parts.bit.size() > longestBit);
    return endsInWords ? std::nullopt : parts.number(isHex);
}

PrefixedAddress withoutPrefix(std::string_view cell) {
    constexpr std::size_t longestPrefix = 20;
    const auto digits = cell.find_first_of("0123456789");
    if (digits == 0 || digits > longestPrefix) {
        return {cell};
    }
    const std::string word = foldWord(cell.substr(0, digits));
    // A single letter may be a hexadecimal digit, or a PLC's own kind of memory.
    const auto table = word.size() > 1 ? meaningOf("table", word) : std::nullopt;
    const auto found = table ? table : meaningOf("address-prefix", word);
    return found ? PrefixedAddress{cell.substr(digits), parseTable(found->meaning)} : PrefixedAddress{cell};
}

bool isAddressFormula(std::string_view cell) {
    const std::string text = lowerCase(cell);
    const bool hasOperator = text.find('+') != std::string::npos || text.find("×") != std::string::npos ||
                             text.find('*') < text.find_last_not_of("*) ");
    const auto open = text.find('(');
    const bool hasVariable = open != std::string::npos && text.find_first_of("ijkn", open) == open + 1 &&
                             text.find_first_of("-)", open) == open + 2;
    return (hasOperator || hasVariable) && hasDigits(text);
}

bool looksLikeBareHex(std::string_view cell) {
    return cell.size() <= 4 && cell.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos &&
           hasDigits(cell) && !isAllDigits(cell);
}

std::optional<ListAddress> readAddress(const std::string& text, AddressStyle style, bool isBit) {
    if (style == AddressStyle::Modicon || style == AddressStyle::ModiconFromZero) {
        const auto range = readReference(text, isBit, style == AddressStyle::Modicon ? 1 : 0);
        return range ? std::optional(ListAddress{range->address, range->table}) : std::nullopt;
    }
    const auto hex = markedHexDigits(text);
    const int first = style == AddressStyle::Alias ? 40'001 : style == AddressStyle::FromOne ? 1 : 0;
    const auto number = parseInteger(hex || style == AddressStyle::WireHex ? "0x" + hex.value_or(text) : text,
                                     first, 0xFFFF + first);
    return number ? std::optional(ListAddress{static_cast<int>(*number - first)}) : std::nullopt;
}

}  // namespace panelside::import
