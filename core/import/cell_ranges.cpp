#include "core/import/cell_ranges.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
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

}  // namespace

std::vector<StatedRange> rangesIn(std::string_view text, const ListNumbers& numbers) {
    constexpr std::size_t longestText = 400;
    if (text.size() > longestText || text.find_first_of("0123456789") == std::string_view::npos) {
        return {};
    }
    const std::string plain = normalizeTyped(text);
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
