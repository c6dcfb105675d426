#include <algorithm>

#include "core/base/strings.h"
#include "core/import/list_numbers.h"
#include "core/import/row_hints.h"
#include "core/import/text_numbers.h"

namespace panelside::import {
namespace {

using Numbers = std::vector<NumberInText>;

/// `plain` is the number's text before it was put in lower case.
std::string unitAsWritten(const NumberInText& number, std::string_view plain) {
    const std::string_view text = trimmed(plain);
    return std::string(text.substr(text.size() - number.after.size(), number.unit().size()));
}

/// "x10" and "Vx10", but not "0x10" or "max 10".
bool hasTimesSign(const NumberInText& number) {
    std::string_view before = number.before;
    if (number.follows({"*", "×", " by"}) || number.after.starts_with("倍") ||
        number.after.starts_with("times")) {
        return true;
    }
    if (!before.ends_with('x')) {
        return false;
    }
    before.remove_suffix(1);
    const std::string_view word = before.substr(before.find_last_of(" ([_,;:") + 1);
    return word.empty() || word.ends_with('c') || isUnitWord(word);
}

/// "value/10", but not "Pt100/1000", "ml/100ml" or a path.
bool hasDivisionSign(const NumberInText& number) {
    const bool endsThere = !hasLetters(number.after.substr(0, 1)) && !number.after.starts_with('/') &&
                           !number.after.starts_with('=');
    return number.before == "/" || number.follows({" /", "(/", "÷", "value/", "raw/"}) ||
           (number.follows({"/"}) && hasLetters(number.gap) && endsThere);
}

/// It is one term of a sum, is part of an example, or is denied: "not divided by 10".
bool isBesideThePoint(const NumberInText& number) {
    constexpr std::size_t reach = 20;
    const std::string_view near = number.gap.substr(number.gap.size() - std::min(number.gap.size(), reach));
    return number.after.find_first_of("*+^") == 0 || near.find("not ") != std::string_view::npos ||
           near.find("nicht ") != std::string_view::npos ||
           !meaningWithin("example", foldWord(number.before)).empty();
}

std::optional<StepHint> stepOfNumber(const NumberInText& number) {
    const auto value = Decimal::parse(number.digits);
    if (!value || *value == Decimal() || *value == Decimal(1) || number.startsRange) {
        return std::nullopt;
    }
    const std::string_view lead = number.lead();
    if (lead == "other") {
        return std::nullopt;
    }
    const bool isTimes = lead == "times" || hasTimesSign(number);
    if (*value < Decimal(1)) {
        const bool endsRange = number.follows({"-", "~", "..", "…", " to", " bis", "<", ">", " v"}) ||
                               number.before == "v" || (number.follows({"["}) && number.unit().empty());
        // "Range: 0,1" lists two values.
        const bool isListed = number.digits == "0.1" && number.unit().empty() &&
                              meaningAtEnd("range-lead", foldWord(number.gap)) == "range";
        const bool isStep = isPowerOfTen(*value) || isTimes || lead == "step";
        return isStep && !endsRange && !isListed ? std::optional(StepHint{shortest(*value)}) : std::nullopt;
    }
    const bool isTens = isPowerOfTen(*value);
    const bool isFraction = number.before == "1/" || number.follows({" 1/", "(1/", "[1/", ":1/"});
    const auto inverse = reciprocal(*value);
    if (lead == "divide" || (isTens && hasDivisionSign(number)) || (isFraction && *value >= Decimal(10))) {
        return inverse ? std::optional(StepHint{shortest(*inverse)}) : std::nullopt;
    }
    const bool isCountedIn = lead == "step" || number.before == "in" || number.follows({"(in", "[in"});
    if (isTens && ((isCountedIn && !number.unit().empty()) || (isTimes && number.unit() == "ms"))) {
        return StepHint{shortest(*value)};
    }
    // Half degrees: "value * 2", but not "connector X2" or "4*2".
    const bool isHalves = *value == Decimal(2) && number.follows({"*", "×"}) && number.gap == number.before &&
                          !number.follows({"&*"}) && !hasLetters(number.after.substr(0, 1));
    return inverse && isTimes && (isHalves || (isTens && *value <= Decimal(10'000)))
               ? std::optional(StepHint{shortest(*inverse), true})
               : std::nullopt;
}

/// "1000 = 100%", "35 means 17.5".
std::optional<StepHint> stepOfEquation(const Numbers& numbers, std::string_view plain) {
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        const NumberInText& shown = numbers[i];
        const auto count = Decimal::parse(numbers[i - 1].digits);
        const auto value = Decimal::parse(shown.digits);
        const bool isLinked =
            shown.gap == "=" || shown.gap == "->" || meaningOf("means", foldWord(shown.gap));
        if (!isLinked || !count || !value || count->places() > 0 || shown.startsRange ||
            (value->places() == 0 && shown.unit().empty())) {
            continue;
        }
        const auto step = quotient(*value, *count);
        if (step && *step < Decimal(1) &&
            (isPowerOfTen(*step) || (*step == Decimal(5, 1) && value->places() > 0))) {
            return StepHint{*step, false, unitAsWritten(shown, plain)};
        }
    }
    return std::nullopt;
}

/// One number twice, as register counts and as a value.
std::optional<StepHint> stepOfExample(const Numbers& numbers) {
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

/// The number as a factor, if the gap ends with the sign of one.
std::optional<Decimal> factorOfTerm(const NumberInText& number) {
    const auto value = Decimal::parse(number.digits);
    return !value || *value == Decimal()     ? std::nullopt
           : number.follows({"/", "÷"})      ? reciprocal(*value)
           : number.follows({"*", "×", "x"}) ? value
                                             : std::nullopt;
}

std::optional<Decimal> summandOfTerm(const NumberInText& number) {
    const auto value = Decimal::parse(number.digits);
    return !value                  ? std::nullopt
           : number.follows({"+"}) ? value
           : number.follows({"-"}) ? std::optional(value->negated())
                                   : std::nullopt;
}

/// "(x - 1000) * 0.1" and "x / 10 - 40". With a factor above 1 it gives the register: "(T + 40) * 10".
std::optional<StepHint> stepOfFormula(const Numbers& numbers) {
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        const NumberInText& first = numbers[i - 1];
        const NumberInText& second = numbers[i];
        const bool addsFirst = second.gap.starts_with(')') && second.gap.size() <= 4;
        if (!hasLetters(first.gap) || second.after.find_first_of("*/+-^") == 0 ||
            (!addsFirst && second.gap.size() != 1)) {
            continue;
        }
        const auto factor = factorOfTerm(addsFirst ? second : first);
        const auto summand = summandOfTerm(addsFirst ? first : second);
        if (!factor || !summand || first.follows({"0x"}) ||
            (*factor >= Decimal(1) && !isPowerOfTen(*factor))) {
            continue;
        }
        const bool givesRegister = *factor > Decimal(1);
        const auto step = givesRegister ? reciprocal(*factor) : factor;
        const auto counts = !step || addsFirst != givesRegister ? summand : quotient(*summand, *step);
        if (step && counts) {
            return StepHint{.step = shortest(*step), .zero = givesRegister ? *counts : counts->negated()};
        }
    }
    return std::nullopt;
}

/// The phrase is "offset" or the like, and gives no number of its own.
bool isMereOffset(std::string_view text) {
    const std::string word = foldWord(text.substr(0, text.find_first_of(",;)\n")));
    return meaningAtStart("number-lead", word) == "offset" && !hasDigits(word);
}

}  // namespace

std::optional<StepHint> stepInRemark(std::string_view text) {
    const std::string plain = normalizeTyped(text);
    const std::string lower = lowerCase(plain);
    const Numbers numbers = numbersIn(lower);
    if (auto formula = stepOfFormula(numbers)) {
        return formula;
    }
    auto example = stepOfEquation(numbers, plain);
    for (const NumberInText& number : numbers) {
        auto hint = stepOfNumber(number);
        if (hint && !isBesideThePoint(number) && !(example && hint->mayBeInverse)) {
            hint->unit = unitAsWritten(number, plain);
            return hint;
        }
    }
    if (example) {
        return example;
    }
    if (const auto step = Decimal::parse(meaningWithin("step-word", foldWord(lower)))) {
        return StepHint{*step};
    }
    // Among many numbers, two have the same digits by chance.
    constexpr std::size_t mostOfAnExample = 6;
    return numbers.size() <= mostOfAnExample ? stepOfExample(numbers) : std::nullopt;
}

std::optional<Decimal> offsetInRemark(std::string_view text) {
    const std::string lower = lowerCase(normalizeTyped(text));
    for (const NumberInText& number : numbersIn(lower)) {
        // "Offset 2" counts the offsets, and "Offset -10 to 10" gives their range.
        const auto value = Decimal::parse(number.digits);
        if (!value || *value < Decimal(10) || number.startsRange) {
            continue;
        }
        // "0.1 A, 30000 offset", but not "sensor 12 offset".
        const bool startsPhrase = number.before.empty() || number.follows({";", ",", "(", "-", "+", "with"});
        // "Temperature = register - 40".
        const bool endsFormula =
            number.follows({"-", "+"}) && number.after == number.unit() &&
            number.gap.find('=') != std::string_view::npos &&
            !meaningAtEnd("register-word", foldWord(number.gap.substr(number.gap.find('=')))).empty();
        if (endsFormula || (number.lead() == "offset" && !number.follows({";", ",", ".", "("})) ||
            (startsPhrase && isMereOffset(number.after))) {
            return number.follows({"-"}) ? value->negated() : *value;
        }
    }
    return std::nullopt;
}

}  // namespace panelside::import
