#include "core/import/row_hints.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/list_numbers.h"

namespace panelside::import {
namespace {

/// A number in a text, with the text on each side of it.
struct NumberInText {
    /// With a point as its decimal mark.
    std::string digits;
    std::string_view before;
    std::string_view after;
    bool startsRange = false;
};

std::vector<NumberInText> numbersIn(std::string_view lower) {
    constexpr std::size_t mostNumbers = 64;
    std::vector<NumberInText> found;
    for (std::size_t at = 0, end = 0;
         found.size() < mostNumbers && (at = lower.find_first_of("0123456789", end)) != std::string::npos;) {
        end = std::min(lower.find_first_not_of("0123456789.,", at), lower.size());
        const std::string_view whole = lower.substr(at, end - at);
        const std::string_view after = trimmed(lower.substr(end));
        std::string digits(whole.substr(0, whole.find_last_not_of(".,") + 1));
        std::ranges::replace(digits, ',', '.');
        found.push_back({std::move(digits), trimmed(lower.substr(0, at)), after,
                         whole.ends_with("..") || after.starts_with("to") || after.starts_with("…") ||
                             after.starts_with('-') || after.starts_with('~') || after.starts_with('.')});
    }
    return found;
}

bool endsWithAny(std::string_view text, std::initializer_list<std::string_view> ends) {
    return std::ranges::any_of(ends, [&](std::string_view end) { return text.ends_with(end); });
}

/// What the words before a number make of it.
std::string_view leadOf(const NumberInText& number) {
    constexpr std::size_t reach = 32;
    const std::string_view before = number.before;
    return meaningAtEnd("number-lead",
                        foldWord(before.substr(before.size() - std::min(before.size(), reach))));
}

/// "x10" and "Vx10", but not "0x10" or "max 10".
bool hasTimesSign(const NumberInText& number) {
    std::string_view before = number.before;
    if (endsWithAny(before, {"*", "×", " by"}) || number.after.starts_with("倍")) {
        return true;
    }
    if (!before.ends_with('x')) {
        return false;
    }
    before.remove_suffix(1);
    const std::string_view word = before.substr(before.find_last_of(" ([_,;:") + 1);
    return word.empty() || word.ends_with('c') || isUnitWord(word);
}

/// Empty if none follows.
std::string_view unitAfter(const NumberInText& number) {
    const std::string_view word = number.after.substr(0, number.after.find_first_of(" ,;)]\n"));
    return isUnitWord(word) ? word : std::string_view();
}

std::optional<StepHint> stepOfNumber(const NumberInText& number) {
    const auto value = Decimal::parse(number.digits);
    if (!value || *value == Decimal() || *value == Decimal(1) || number.startsRange) {
        return std::nullopt;
    }
    const std::string_view lead = leadOf(number);
    if (lead == "other") {
        return std::nullopt;
    }
    const bool isTimes = lead == "times" || hasTimesSign(number);
    if (*value < Decimal(1)) {
        const bool endsRange =
            endsWithAny(number.before, {"-", "~", "..", "…", " to", "<", ">", "[", " v"}) ||
            number.before == "v";
        const bool isStep = isPowerOfTen(*value) || isTimes || lead == "step";
        return isStep && !endsRange ? std::optional(StepHint{shortest(*value)}) : std::nullopt;
    }
    const bool isTens = isPowerOfTen(*value) && number.digits.find('.') == std::string::npos;
    const std::string padded = " " + std::string(number.before);
    const bool isFraction = endsWithAny(padded, {" 1/", "(1/", "[1/", ":1/"});
    const bool hasSlash = endsWithAny(padded, {" /", "(/", "÷", "value/", "raw/"});
    const auto inverse = reciprocal(*value);
    if (inverse && (lead == "divide" || (isTens && hasSlash) || (isFraction && *value >= Decimal(10)))) {
        return StepHint{shortest(*inverse)};
    }
    if (isTens && lead == "step" && !unitAfter(number).empty()) {
        return StepHint{*value};
    }
    return inverse && isTens && isTimes && *value <= Decimal(1000)
               ? std::optional(StepHint{shortest(*inverse), true})
               : std::nullopt;
}

/// One number twice, as register counts and as a value.
std::optional<StepHint> stepOfExample(const std::vector<NumberInText>& numbers) {
    for (const NumberInText& value : numbers) {
        const auto scaled = Decimal::parse(value.digits);
        for (int places = 1; scaled && places <= 3 && *scaled != Decimal(); ++places) {
            // Without a decimal mark, 1000 and 100 may be any two numbers.
            const bool isShown = (scaled->places() > 0 && !value.before.ends_with('[')) ||
                                 value.before.find('(') != std::string_view::npos;
            const bool isRange = numbers.size() == 4 && &value == &numbers.back();
            const auto isItsCount = [&](const NumberInText& raw) {
                return isAllDigits(raw.digits) && !raw.before.ends_with("0x") &&
                       Decimal::parse(raw.digits) == scaled->timesPowerOfTen(places) &&
                       (isRange ? &raw == &numbers[1]
                                : scaled->places() == places && !value.startsRange && !raw.startsRange);
            };
            if (isShown && std::ranges::any_of(numbers, isItsCount)) {
                return StepHint{Decimal(1, places)};
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<StepHint> stepInRemark(std::string_view text) {
    const std::string plain = normalizeTyped(text);
    const std::string lower = lowerCase(plain);
    const std::vector<NumberInText> numbers = numbersIn(lower);
    for (const NumberInText& number : numbers) {
        if (auto hint = stepOfNumber(number)) {
            if (const std::string_view unit = unitAfter(number); !unit.empty()) {
                hint->unit = plain.substr(static_cast<std::size_t>(unit.data() - lower.data()), unit.size());
            }
            return hint;
        }
    }
    if (const auto step = Decimal::parse(meaningWithin("step-word", foldWord(lower)))) {
        return StepHint{*step};
    }
    return stepOfExample(numbers);
}

std::optional<Decimal> offsetInRemark(std::string_view text) {
    const std::string lower = lowerCase(normalizeTyped(text));
    for (const NumberInText& number : numbersIn(lower)) {
        // "Offset 2" counts the offsets, and "Offset -10 to 10" gives their range.
        const auto value = Decimal::parse(number.digits);
        if (value && *value >= Decimal(10) && !number.startsRange &&
            !endsWithAny(number.before, {";", ",", "(", "."}) && leadOf(number) == "offset") {
            return number.before.ends_with('-') ? value->negated() : *value;
        }
    }
    return std::nullopt;
}

std::optional<ValueType> typeInRemark(std::string_view text) {
    // Short words count only on their own: "ms32" is no type.
    constexpr std::string_view gaps = " ,;:()[]\n";
    for (std::size_t at = 0, end = 0; (at = text.find_first_not_of(gaps, end)) != std::string_view::npos;) {
        end = std::min(text.find_first_of(gaps, at), text.size());
        const std::string_view word = text.substr(at, end - at);
        const bool isShort =
            word.size() == 3 && (word.ends_with("16") || word.ends_with("32") || word.ends_with("64"));
        if (const auto type = isShort ? readType(word) : std::nullopt) {
            return type->type;
        }
    }
    return parseType(meaningWithin("type-hint", foldWord(text)));
}

std::optional<modbus::Table> tableOfFunctionIn(std::string_view title) {
    const std::string lower = lowerCase(normalizeTyped(title));
    std::set<modbus::Table> tables;
    bool isListing = false;
    for (const NumberInText& number : numbersIn(lower)) {
        // The 0 of "0x04" leads on to the 04, and so does one code to the next.
        isListing =
            leadOf(number) == "function" ||
            (isListing && endsWithAny(number.before, {"0x", "/", ",", "&", " or", " and", "或", "、"}));
        if (const auto table = isListing ? readFunction(number.digits) : std::nullopt) {
            tables.insert(*table);
        }
    }
    return tables.size() == 1 ? std::optional(*tables.begin()) : std::nullopt;
}

}  // namespace panelside::import
