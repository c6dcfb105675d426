#include "core/import/vocabulary.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::import {
namespace {

using modbus::Table;

std::string functionNumber(std::string_view text) {
    std::string word = foldWord(text);
    // Russian lists type the x of "0x03" in Cyrillic.
    for (const std::string_view prefix : {"fc", "f", "h", "0x", "0х", "0"}) {
        word.erase(0, word.starts_with(prefix) && word.size() > prefix.size() ? prefix.size() : 0);
    }
    word.resize(word.size() - (word.ends_with('h') ? 1 : 0));
    return word;
}

std::vector<std::string> functionNumbers(std::string_view cell) {
    std::string plain = normalizeTyped(cell);
    if (lowerCase(plain).starts_with("fc ") || lowerCase(plain).starts_with("fc=")) {
        plain.erase(0, 3);
    }
    std::ranges::replace_if(
        plain, [](char c) { return std::string_view("/\\,;&|+\n(").find(c) != std::string::npos; }, ' ');
    std::vector<std::string> numbers;
    for (const std::string_view part : split(plain, ' ')) {
        if (std::string number = functionNumber(part); !number.empty()) {
            numbers.push_back(std::move(number));
        }
    }
    return numbers;
}

/// "Readable and writable", "읽기/쓰기", "R only".
std::optional<AccessWord> accessOfPhrase(const std::string& folded) {
    const std::vector<WordPart> parts = wordPartsOf("access-part", folded);
    if (!hasPart(parts, "read") || hasPart(parts, "") ||
        (hasPart(parts, "write") && hasPart(parts, "only"))) {
        return std::nullopt;
    }
    return AccessWord{.writable = hasPart(parts, "write")};
}

}  // namespace

bool isBlankCell(std::string_view cell) {
    if (cell.size() > 4) {
        return cell.find_first_not_of("-*_") == std::string_view::npos;
    }
    const std::string text = lowerCase(cell);
    return text.find_first_not_of('-') == std::string::npos || text == "–" || text == "—" || text == "/" ||
           text == "\\" || text == "n/a" || text == "none" || text == "null" || text == "无";
}

bool isAllDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool hasDigits(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

bool hasLetters(std::string_view text) {
    return std::ranges::any_of(
        text, [](unsigned char c) { return c >= 0x80 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z'); });
}

bool isUnitWord(std::string_view text) {
    constexpr std::size_t longestUnit = 10;
    return text == "%" || (text.size() <= longestUnit && meaningOf("unit-word", foldWord(text)));
}

std::optional<Table> readTable(std::string_view cell) {
    const auto whole = meaningOf("table", foldWord(cell));
    constexpr std::size_t longestName = 48;
    return whole                        ? parseTable(whole->meaning)
           : cell.size() <= longestName ? tableInTitle(cell)
                                        : std::nullopt;
}

std::optional<Table> tableInTitle(std::string_view title) {
    const std::string word = foldWord(title);
    const auto table = parseTable(meaningWithin("table-part", word));
    const bool namesBoth = table == Table::HoldingRegister && word.find("input") != std::string::npos;
    // A heating coil is no Modbus coil.
    const bool isEquipment = table == Table::Coil && word.find("coils") == std::string::npos &&
                             word.find("modbus") == std::string::npos &&
                             word.find("status") == std::string::npos &&
                             word.find("coil") != std::string::npos && word != "coil";
    return namesBoth || isEquipment ? std::nullopt : table;
}

std::optional<Table> readFunction(std::string_view cell) {
    const auto numbers = functionNumbers(cell);
    const auto found = numbers.empty() ? std::nullopt : meaningOf("function", numbers.front());
    return found ? parseTable(found->meaning) : std::nullopt;
}

bool namesWriteFunction(std::string_view cell) {
    return std::ranges::any_of(functionNumbers(cell), [](const std::string& number) {
        return meaningOf("write-function", number).has_value();
    });
}

std::optional<WordOrder> readOrder(std::string_view cell) {
    const auto found = meaningOf("order", foldWord(cell));
    return found ? parseOrder(found->meaning) : std::nullopt;
}

std::optional<AccessWord> readAccess(std::string_view cell, std::string_view header) {
    if (isBlankCell(cell)) {
        return AccessWord{};
    }
    std::string word = foldWord(cell);
    const auto asks = meaningOf("access-header", foldWord(header.substr(0, header.find('('))));
    if (asks && asks->meaning == "function") {
        return namesWriteFunction(cell) ? std::optional(AccessWord{.writable = true}) : std::nullopt;
    }
    if (const auto truth = meaningOf("truth", word)) {
        if (!asks) {
            return std::nullopt;
        }
        return AccessWord{.writable = (truth->meaning == "yes") == (asks->meaning == "writable")};
    }
    // Vendors add a letter for how the value is kept: "RWC", "R/W/E".
    word.resize(word.size() == 3 && word.starts_with("rw") ? 2 : word.size());
    auto found = meaningOf("access", word);
    if (const auto remark = cell.find('('); !found && remark != std::string_view::npos) {
        found = meaningOf("access", foldWord(cell.substr(0, remark)));
    }
    if (!found) {
        return accessOfPhrase(foldWord(cell.substr(0, cell.find('('))));
    }
    return AccessWord{.readable = found->meaning != "w", .writable = found->meaning != "r"};
}

bool isReservedName(std::string_view name) {
    std::string word = foldWord(name);
    word.erase(word.find_last_not_of("0123456789") + 1);
    return meaningOf("reserved", word) || word.starts_with("reservedfor");
}

}  // namespace panelside::import
