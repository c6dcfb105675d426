#include "core/import/list_numbers.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// "1,500" and "1.500", but not "0,125".
bool mayGroupThousands(std::string_view text) {
    text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const auto mark = text.find_first_of(".,");
    return mark >= 1 && mark <= 3 && text.size() == mark + 4 && text.front() != '0' &&
           text.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

bool dropPrefix(std::string& text, std::initializer_list<std::string_view> prefixes) {
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix)) {
            text = trimmed(std::string_view(text).substr(prefix.size()));
            return true;
        }
    }
    return false;
}

/// Cuts a signed number off the start of the text.
std::string takeNumber(std::string& text) {
    const std::string sign = dropPrefix(text, {"(-)", "-", "−"}) ? "-" : "";
    dropPrefix(text, {"+"});
    const bool isHex = text.starts_with("0x");
    auto end = std::min(text.find_first_not_of(isHex ? "0123456789abcdefx" : "0123456789"), text.size());
    if (end + 1 < text.size() && (text[end] == '.' || text[end] == ',') && text[end + 1] >= '0' &&
        text[end + 1] <= '9') {
        end = std::min(text.find_first_not_of("0123456789", end + 1), text.size());
    }
    const std::string digits = text.substr(0, end);
    text = trimmed(std::string_view(text).substr(end));
    return sign + digits;
}

}  // namespace

void ListNumbers::observe(std::string_view cell) {
    const auto mark = cell.find_last_of(".,");
    if (mark != std::string::npos && !mayGroupThousands(cell)) {
        (cell[mark] == '.' ? hasDecimalPoint_ : hasDecimalComma_) = true;
    }
}

Result<Decimal> ListNumbers::number(std::string_view cell, std::string_view column) const {
    std::string text = normalizeTyped(cell);
    if (mayGroupThousands(text)) {
        const bool hasComma = text.find(',') != std::string::npos;
        const bool isDecimalMark = hasComma ? hasDecimalComma_ && !hasDecimalPoint_ : !hasDecimalComma_;
        if (!isDecimalMark) {
            return fail(errc::kRowAmbiguousNumber, {{"value", cell}});
        }
    }
    std::ranges::replace(text, ',', '.');
    const auto parsed = Decimal::parse(text);
    return parsed ? Result<Decimal>(*parsed) : fail(errc::kRowNumber, {{"value", cell}, {"column", column}});
}

Result<Factor> ListNumbers::factor(std::string_view cell, std::string_view column) const {
    const auto bad = [&] { return fail(errc::kRowNumber, {{"value", cell}, {"column", column}}); };
    std::string text = lowerCase(normalizeTyped(cell));
    if (dropPrefix(text, {"scale(", "scale_int("}) && text.ends_with(')')) {
        text.pop_back();
    }
    // "Value / 10", "N*0.1".
    if (const auto sign = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz ");
        sign != std::string::npos && (text[sign] == '/' || text[sign] == '*' ||
                                      text.compare(sign, 2, "×") == 0 || text.compare(sign, 2, "÷") == 0)) {
        text.erase(0, sign);
    }
    dropPrefix(text, {"value", "raw", "x"});
    dropPrefix(text, {"×", "*"});
    if (dropPrefix(text, {"10^", "10e"})) {
        const auto power = parseInteger(text, -9, 9);
        return power ? Result<Factor>({*Decimal::parse("1e" + std::to_string(*power)), true}) : bad();
    }
    text.insert(0, text.starts_with('e') && parseInteger(text.substr(1), -9, 9) ? "1" : "");
    const bool divides = dropPrefix(text, {"1/", "1 /", "1:", "/", "÷"});
    text.resize(text.size() - (text.size() > 1 && text.ends_with('x') ? 1 : 0));
    const auto found = number(text, column);
    if (!found) {
        return found.error().is(errc::kRowNumber) ? bad() : fail(found.error());
    }
    const auto scale = divides ? quotient(Decimal(1), *found) : *found;
    return scale ? Result<Factor>({*scale, divides}) : bad();
}

std::optional<StatedRange> ListNumbers::statedRange(std::string_view cell) const {
    const std::string plain = normalizeTyped(cell);
    std::string text = lowerCase(plain);
    // The only comma of "[0,100]" is no decimal mark.
    if (text.starts_with('[') && std::ranges::count(text, ',') == 1 && text.find('~') == std::string::npos) {
        std::ranges::replace(text, ',', '~');
    }
    const bool isBracketed = !text.starts_with("(-)") && dropPrefix(text, {"[", "("});
    const bool isSymmetric = dropPrefix(text, {"±", "+/-", "+-"});
    const auto dropDash = [&] {
        return dropPrefix(text, {"to", "....", "...", "..", "…", "~", "〜", "--", "-", "–", "—", "bis", "÷",
                                 "至", "到"}) ||
               (isBracketed && dropPrefix(text, {",", ";"}));
    };
    const bool hasTwoDashes = text.starts_with('-') && text.find("--") != std::string::npos;
    const std::string first = takeNumber(text);
    // "1E-2" and "2^-4" are one number.
    if (text.starts_with("e-") || text.starts_with("^-")) {
        return std::nullopt;
    }
    if (!isSymmetric && !dropDash()) {
        // The unit may follow each end: "0 VA bis 25000 VA".
        text = trimmed(
            std::string_view(text).substr(std::min(text.find_first_of(" ~-.0123456789"), text.size())));
        if (!dropDash()) {
            return std::nullopt;
        }
    }
    const std::string second = isSymmetric ? first : takeNumber(text);
    const auto low = number(isSymmetric ? "-" + first : first, {});
    const auto high = number(second, {});
    const std::size_t unitStart = lowerCase(plain).rfind(text);
    text = trimmed(std::string_view(text).substr(0, text.find_first_of("([])")));
    // More numbers make it something else, such as a list of ranges. So does the comma of "0-4,5".
    const bool goesOn = (!text.starts_with("m3") && hasDigits(text)) ||
                        text.find_first_of(":=") != std::string::npos ||
                        (text.empty() && !hasDecimalComma_ &&
                         (first.find(',') == std::string::npos) != (second.find(',') == std::string::npos));
    if (!low || !high || *high <= *low || goesOn || hasTwoDashes) {
        return std::nullopt;
    }
    return StatedRange{*low, *high,
                       unitStart == std::string::npos ? "" : plain.substr(unitStart, text.size())};
}

std::optional<std::pair<Decimal, Decimal>> ListNumbers::range(std::string_view cell) const {
    const auto found = statedRange(cell);
    return found ? std::optional(std::pair(found->low, found->high)) : std::nullopt;
}

std::optional<Decimal> quotient(const Decimal& dividend, const Decimal& divisor) {
    if (divisor == Decimal()) {
        return std::nullopt;
    }
    const auto inverse = reciprocal(divisor);
    auto result = inverse ? dividend.times(*inverse) : dividend.inStepsOf(divisor);
    if (!result) {
        std::array<char, 32> digits{};
        const auto end =
            std::to_chars(digits.data(), digits.data() + digits.size(),
                          dividend.toDouble() / divisor.toDouble(), std::chars_format::scientific, 6);
        result = Decimal::parse(std::string_view(digits.data(), end.ptr));
    }
    return result ? std::optional(shortest(*result)) : std::nullopt;
}

std::optional<Decimal> reciprocal(const Decimal& number) {
    constexpr int mostPlaces = 16;
    std::int64_t power = 1;
    for (int places = 0; places <= mostPlaces && number != Decimal(); ++places, power *= 10) {
        const auto quotient = Decimal(power).inStepsOf(number);
        if (const auto digits = quotient ? quotient->toInteger() : std::nullopt) {
            return Decimal(*digits, places);
        }
    }
    return std::nullopt;
}

bool isPowerOfTen(const Decimal& number) {
    std::string digits = number.toString();
    std::erase_if(digits, [](char c) { return c == '0' || c == '.'; });
    return digits == "1";
}

Decimal shortest(const Decimal& number) {
    if (number.places() == 0) {
        return number;
    }
    std::string digits = number.toString();
    digits.erase(digits.find_last_not_of('0') + 1);
    digits.resize(digits.size() - (digits.ends_with('.') ? 1 : 0));
    return Decimal::parse(digits).value_or(number);
}

}  // namespace panelside::import
