#include "core/import/cell_ranges.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/text_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// Cut at brackets and punctuation, but not within "0,5" or "[1, 300]".
std::vector<std::string_view> partsOfText(std::string_view text) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        const char c = at < text.size() ? text[at] : ';';
        const bool isInNumber = at > 0 && isAllDigits(text.substr(at - 1, 1)) && at < text.size() &&
                                isAllDigits(text.substr(at + 1, 1));
        const bool isInInterval = start < at && text[start] == '[';
        if (std::string_view(";\n()[]").find(c) != std::string_view::npos ||
            (c == ',' && !isInNumber && !isInInterval) ||
            (c == '.' && text.substr(at).starts_with(". ") && at > 0 && text[at - 1] != '.')) {
            if (const std::string_view part = trimmed(text.substr(start, at - start)); !part.empty()) {
                parts.push_back(part);
            }
            start = c == '[' ? at : at + 1;
        }
    }
    return parts;
}

/// "0~1000 corresponds to 0~100.0 %" becomes two parts.
std::string partedAtRestatement(std::string text) {
    const std::string lower = lowerCase(text);
    const std::vector<NumberInText> numbers = numbersIn(lower);
    if (numbers.size() == 4 && numbers[0].startsRange && meaningOf("range-lead", foldWord(numbers[2].gap)) &&
        numbers[2].gap.find_first_of(";,([\n") == std::string_view::npos) {
        text.insert(static_cast<std::size_t>(numbers[2].gap.data() - lower.data()), ";");
    }
    return text;
}

/// The ends of "0, 5-30" or "10~20; 40~50". Single numbers alone may be the labels of codes.
Bounds endsOfList(std::string_view text, const ListNumbers& numbers) {
    std::vector<Decimal> ends;
    const std::vector<std::string_view> parts = partsOfText(text);
    for (const std::string_view part : parts) {
        if (const auto number = numbers.number(part, {})) {
            ends.push_back(*number);
        } else if (const auto range = numbers.statedRange(part); range && range->unit.empty()) {
            ends.insert(ends.end(), {range->low, range->high});
        } else {
            return {};
        }
    }
    // "0-23, 0-59" are two values, and brackets may hold the same range in other terms.
    return ends.size() > parts.size() && std::is_sorted(ends.begin(), ends.end()) &&
                   text.find('(') == std::string_view::npos
               ? Bounds{ends.front(), ends.back()}
               : Bounds();
}

}  // namespace

Bounds boundsIn(std::string_view text, const ListNumbers& numbers) {
    const std::string lower = lowerCase(normalizeTyped(text));
    Bounds bounds;
    for (const NumberInText& number : numbersIn(lower)) {
        const auto word = meaningOf("bound", foldWord(number.gap));
        const bool isNegative = number.gap.ends_with('-');
        const std::string_view sign = trimmed(number.gap.substr(0, number.gap.size() - (isNegative ? 1 : 0)));
        const std::string_view end = word                          ? std::string_view(word->meaning)
                                     : sign == "≤" || sign == "<=" ? "max"
                                     : sign == "≥" || sign == ">=" ? "min"
                                                                   : "";
        const auto value = numbers.number(number.digits, {});
        // "1,000" has lost its comma by now.
        constexpr int mostPlaces = 2;
        if (end.empty() || !value || value->places() > mostPlaces || !number.unit().empty()) {
            return endsOfList(lower, numbers);
        }
        (end == "min" ? bounds.min : bounds.max) = isNegative ? value->negated() : *value;
    }
    return bounds;
}

std::vector<StatedRange> rangesIn(std::string_view text, const ListNumbers& numbers) {
    constexpr std::size_t longestText = 400;
    if (text.size() > longestText || !hasDigits(text)) {
        return {};
    }
    const std::string plain = partedAtRestatement(normalizeTyped(text));
    std::vector<StatedRange> ranges;
    for (const std::string_view part : partsOfText(plain)) {
        const std::size_t start = std::min(part.find_first_of("[+-0123456789"), part.find("±"));
        if (start == std::string_view::npos) {
            continue;
        }
        const std::string words = foldWord(part.substr(0, start));
        const std::string_view lead = meaningAtEnd("range-lead", words);
        if (!words.empty() && lead.empty()) {
            continue;
        }
        auto range = numbers.statedRange(part.substr(start));
        if (range && (range->unit.empty() || isUnitWord(range->unit))) {
            range->isRestated = lead == "restated";
            ranges.push_back(std::move(*range));
        } else if (const SteppedUnit unit = splitUnit(part);
                   words.empty() && part.find_first_of("0123456789") <= 1 &&
                   !(unit.step && *unit.step < Decimal(1)) && !(unit.step && isUnitWord(unit.unit))) {
            return {};
        }
    }
    return ranges;
}

std::optional<Conversion> conversionBetween(const StatedRange& counts, const StatedRange& values) {
    const auto countSpan = counts.high.plus(counts.low.negated());
    const auto valueSpan = values.high.plus(values.low.negated());
    const auto step = countSpan && valueSpan ? quotient(*valueSpan, *countSpan) : std::nullopt;
    const auto lowest = step ? quotient(values.low, *step) : std::nullopt;
    const auto zero = lowest ? counts.low.plus(lowest->negated()) : std::nullopt;
    return zero ? std::optional(Conversion{*step, *zero == Decimal() ? Decimal() : *zero}) : std::nullopt;
}

}  // namespace panelside::import
