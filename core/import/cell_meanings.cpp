#include "core/import/cell_meanings.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/list_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// "117 on newer boards" is a value with a remark, "2 bits" a size, and "10ths" a word.
bool isOtherThanAStep(const Decimal& number, std::string_view rest) {
    const bool startsASentence = rest.find_first_of("/(") == std::string_view::npos &&
                                 std::ranges::count(rest, ' ') > (isPowerOfTen(number) ? 1 : 0);
    return number > Decimal(1) &&
           (startsASentence || rest.starts_with("ths") || meaningOf("size-word", foldWord(rest)));
}

bool dropTimesSign(std::string_view& text) {
    for (const std::string_view sign : {"x", "X", "*", "×"}) {
        if (text.starts_with(sign)) {
            text = trimmed(text.substr(sign.size()));
            return true;
        }
    }
    return false;
}

/// Of "0.1", "1/100", "1E-2" or "10^-1" at the start of the text.
std::size_t lengthOfStep(std::string_view text) {
    for (const std::string_view start : {"1/10", "1E-", "1e-", "10^-", "10^"}) {
        if (text.starts_with(start)) {
            return std::min(text.find_first_not_of("0123456789", start.size()), text.size());
        }
    }
    return std::min(text.find_first_not_of("0123456789.,"), text.size());
}

}  // namespace

SteppedUnit splitUnit(std::string_view cell) {
    std::string_view rest = cell;
    const bool startsWithSign = dropTimesSign(rest);
    const std::size_t end = lengthOfStep(rest);
    std::string_view unit = trimmed(rest.substr(end));
    const bool hasTimesSign = startsWithSign || dropTimesSign(unit);
    // "4x20" goes on too.
    const bool goesOn =
        !unit.empty() && std::string_view("/-~:=.^0123456789").find(unit.front()) != std::string_view::npos;
    if (end > 0 && !goesOn && unit.find_first_of("~=:") == std::string_view::npos) {
        if (const auto step = ListNumbers().factor(rest.substr(0, end));
            step && step->number != Decimal() && (!unit.empty() || isPowerOfTen(step->number)) &&
            !isOtherThanAStep(step->number, unit)) {
            return {std::string(unit), shortest(step->number), hasTimesSign};
        }
    }
    // "V/10", "W/0.1", "°C x 0.1".
    if (const auto sign = cell.find_last_of("/*x"); sign != std::string_view::npos && sign > 0 && end == 0) {
        const auto step = ListNumbers().factor(cell.substr(sign));
        if (step && isPowerOfTen(step->number) && (step->number < Decimal(1) || step->isSettled)) {
            return {std::string(trimmed(cell.substr(0, sign))), shortest(step->number)};
        }
    }
    return {std::string(cell)};
}

std::optional<int> decimalsIn(std::string_view cell) {
    const std::string text = lowerCase(normalizeTyped(cell));
    const auto places = parseInteger(text.starts_with("fix") ? text.substr(3) : text, 0, 9);
    return places ? std::optional(static_cast<int>(*places)) : std::nullopt;
}

std::string unitOfCell(std::string_view cell) {
    std::string unit = typeable(cell);
    if (isUnitWord(unit)) {
        // A narrow column of a PDF breaks "kWh" in two.
        std::erase_if(unit, [&](char c) { return c == ' ' && cell.size() <= 5; });
        return unit.size() > 2 && (unit.front() == '[' || unit.front() == '(')
                   ? unit.substr(1, unit.size() - 2)
                   : unit;
    }
    const std::string plain = normalizeTyped(unit);
    const std::string word = foldWord(plain);
    constexpr std::size_t longestUnit = 20;
    if (plain.size() <= longestUnit && plain.find_first_of("=:;,~\"") == std::string::npos &&
        std::ranges::count(plain, ' ') <= 2 && !plain.ends_with(')') &&
        plain.find_first_not_of("0123456789.- ") != std::string::npos && !word.ends_with("enum") &&
        !meaningOf("no-unit", word)) {
        return unit;
    }
    const std::string first = plain.substr(0, plain.find_first_of(" ,;(", 1));
    return isUnitWord(first) ? unitOfCell(first)
           : plain.ends_with(')') && plain.find(' ') == std::string::npos &&
                   plain.find("/(") != std::string::npos
               ? unit
               : "";
}

std::string unitInName(std::string_view name) {
    const std::string plain = normalizeTyped(name);
    const auto open = plain.find_last_of("([");
    if (open == std::string::npos || !(plain.ends_with(')') || plain.ends_with(']'))) {
        return {};
    }
    const std::string unit = plain.substr(open + 1, plain.size() - open - 2);
    // Other single letters name a phase or a half, and "(min)" a minimum.
    const bool isClear = unit.size() > 1 ? !sameName(unit, "min")
                         : unit == "A"   ? !meaningWithin("current-word", foldWord(plain)).empty()
                                         : unit.find_first_of("VW%sh") == 0;
    return isClear && isUnitWord(unit) ? unit : "";
}

std::string typeable(std::string_view cell) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    std::string name(cell);
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    for (auto at = name.find(noBreakSpace); at != std::string::npos; at = name.find(noBreakSpace, at)) {
        name.replace(at, noBreakSpace.size(), " ");
    }
    return std::string(trimmed(name));
}

}  // namespace panelside::import
