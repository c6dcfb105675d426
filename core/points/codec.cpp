#include "core/points/codec.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/points/errors.h"
#include "core/points/float_codec.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

std::uint64_t lowBits(int width) {
    return ~std::uint64_t{0} >> (64 - width);
}

/// A field's raw form is a plain word, whatever the order of the registers that it came from.
WordOrder rawOrder(const Point& point) {
    return point.field ? WordOrder::ABCD : point.order;
}

/// Either direction, as each order is its own inverse.
Words reordered(Words words, WordOrder order) {
    if (order == WordOrder::CDAB || order == WordOrder::DCBA) {
        std::reverse(words.begin(), words.end());
    }
    if (order == WordOrder::BADC || order == WordOrder::DCBA) {
        for (auto& word : words) {
            word = makeWord(lowByte(word), highByte(word));
        }
    }
    return words;
}

std::optional<std::uint64_t> numberOfBcd(std::uint64_t bits) {
    std::uint64_t number = 0;
    for (std::uint64_t weight = 1; bits != 0; bits >>= 4, weight *= 10) {
        if ((bits & 0xF) > 9) {
            return std::nullopt;
        }
        number += (bits & 0xF) * weight;
    }
    return number;
}

std::uint64_t bcdOfNumber(std::uint64_t number) {
    std::uint64_t bits = 0;
    for (int shift = 0; number != 0 && shift < 64; number /= 10, shift += 4) {
        bits |= number % 10 << shift;
    }
    return bits;
}

/// All nines, under a first digit that may have fewer than four bits.
std::uint64_t greatestBcd(int width) {
    const int whole = width / 4 * 4;
    const std::uint64_t nines = whole == 0 ? 0 : 0x9999'9999'9999'9999 & lowBits(whole);
    return numberOfBcd(whole == width ? nines : nines | lowBits(width - whole) << whole).value_or(0);
}

std::uint64_t bitsOf(const Point& point, WordView raw) {
    return wordsToNumber(raw, rawOrder(point)) & lowBits(bitWidth(point));
}

bool meansNoValue(const Point& point, WordView raw) {
    return !point.invalid.empty() && isNumeric(point.type) &&
           std::ranges::find(point.invalid, bitsOf(point, raw)) != point.invalid.end();
}

std::optional<Decimal> inUnits(const Point& point, const Decimal& number) {
    const auto scaled = number.times(point.scale);
    return scaled ? scaled->plus(point.offset) : std::nullopt;
}

Result<Value> decodeInteger(const Point& point, WordView raw) {
    const auto bits = point.isBcd ? numberOfBcd(bitsOf(point, raw)) : bitsOf(point, raw);
    if (!bits) {
        return fail(invalidContent(point, raw));
    }
    const int unused = 64 - bitWidth(point);
    const Decimal number = isSigned(point.type)
                               ? Decimal(static_cast<std::int64_t>(*bits << unused) >> unused)
                               : Decimal::fromUnsigned(*bits);
    for (const Choice& choice : point.choices) {
        if (number == Decimal(choice.code)) {
            return choice.key;
        }
    }
    const auto value = inUnits(point, number);
    return value ? Result<Value>(*value) : fail(invalidContent(point, raw));
}

Result<Value> decodeString(const Point& point, WordView raw) {
    const Bytes bytes = toBytes(reordered({raw.begin(), raw.end()}, point.order));
    std::string text(bytes.begin(), std::find(bytes.begin(), bytes.end(), 0));
    return isValidUtf8(text) ? Result<Value>(std::move(text)) : fail(invalidContent(point, raw));
}

Words integerWords(const Point& point, std::uint64_t number) {
    const std::uint64_t bits = point.isBcd ? bcdOfNumber(number) : number;
    return numberToWords(bits & lowBits(bitWidth(point)), point.field ? 1 : registerCount(point.type),
                         rawOrder(point));
}

Result<Words> encodeInteger(const Point& point, const Value& value) {
    if (const Choice* choice = choiceOf(point, value)) {
        return integerWords(point, choice->code);
    }
    if (!point.choices.empty()) {
        // The parser words the refusal, with the list of choices.
        return parseValue(point, valueText(value)).and_then([&](const Value& v) {
            return encodeInteger(point, v);
        });
    }
    const auto [min, max] = valueRange(point);
    const auto* exact = std::get_if<Decimal>(&value);
    const auto rough = valueNumber(point, value);
    if (!rough) {
        return fail(errc::kNotANumber, {{"point", point.name}, {"value", valueText(value)}});
    }
    if (exact != nullptr ? *exact < min || *exact > max
                         : *rough <= min.toDouble() || *rough >= max.toDouble()) {
        return fail(outOfRange(point, value, min, max));
    }
    const auto scaled = exact != nullptr ? exact->plus(point.offset.negated()) : std::nullopt;
    const auto steps = scaled ? scaled->inStepsOf(point.scale) : std::nullopt;
    if (!steps) {
        return fail(errc::kTooPrecise,
                    {{"point", point.name}, {"value", valueText(value)}, {"step", point.scale.toString()}});
    }
    return integerWords(point, steps->toUnsigned().value_or(steps->toInteger().value_or(0)));
}

Result<Words> encodeString(const Point& point, const std::string& text) {
    const auto capacity = static_cast<std::size_t>(point.wordCount()) * 2;
    if (text.size() > capacity) {
        return fail(errc::kTextTooLong, {{"point", point.name}, {"value", text}, {"limit", capacity}});
    }
    Bytes bytes(text.begin(), text.end());
    bytes.resize(capacity);
    return reordered(toWords(bytes), point.order);
}

}  // namespace

std::uint64_t wordsToNumber(WordView words, WordOrder order) {
    const bool lowFirst = order == WordOrder::CDAB || order == WordOrder::DCBA;
    const bool swapped = order == WordOrder::BADC || order == WordOrder::DCBA;
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto word = words[lowFirst ? words.size() - 1 - i : i];
        number = number << 16 | (swapped ? makeWord(lowByte(word), highByte(word)) : word);
    }
    return number;
}

Words numberToWords(std::uint64_t number, int count, WordOrder order) {
    Words words(count);
    for (auto word = words.rbegin(); word != words.rend(); ++word, number >>= 16) {
        *word = static_cast<std::uint16_t>(number);
    }
    return reordered(std::move(words), order);
}

int rawSize(const Point& point) {
    return (point.field ? 1 : point.wordCount()) + (point.scaleExponent.empty() ? 0 : 1);
}

Words extractRaw(const Point& point, WordView registers, int firstAddress) {
    const int wordsAnAddress = point.hasFourByteAddresses ? 2 : 1;
    const WordView own =
        registers.subspan((point.where.address - firstAddress) * wordsAnAddress, point.wordCount());
    if (!point.field) {
        return {own.begin(), own.end()};
    }
    return {static_cast<std::uint16_t>(wordsToNumber(own, point.order) >> point.field->shift &
                                       lowBits(point.field->width))};
}

Words mergeField(const Point& point, WordView registers, WordView raw) {
    const std::uint64_t mask = lowBits(point.field->width) << point.field->shift;
    const std::uint64_t kept = wordsToNumber(registers, point.order) & ~mask;
    return numberToWords(kept | (std::uint64_t{raw.front()} << point.field->shift & mask), point.wordCount(),
                         point.order);
}

Error invalidContent(const Point& point, WordView raw) {
    return {errc::kInvalidContent, {{"point", point.name}, {"raw", toHex(toBytes(raw))}}};
}

Error noValue(const Point& point, std::string_view code) {
    return {errc::kNoValue, {{"point", point.name}, {"code", code}}};
}

bool isNoValue(const Error& error) {
    return error.is(errc::kNoValue) || (error.cause && isNoValue(*error.cause));
}

std::string codeText(const Point& point, std::uint64_t bits) {
    std::string digits = toHex(toBytes(numberToWords(bits, 4, WordOrder::ABCD)));
    std::erase(digits, ' ');
    return "0x" + digits.substr(16 - (bitWidth(point) + 3) / 4);
}

Error outOfRange(const Point& point, const Value& value, const Value& min, const Value& max) {
    const auto shown = [&](const Value& number) {
        const auto* exact = std::get_if<Decimal>(&number);
        const auto ms = point.isDuration && exact != nullptr ? exact->toInteger() : std::nullopt;
        return ms ? formatDuration(*ms) : valueText(number);
    };
    return Error(errc::kOutOfRange,
                 {{"point", point.name}, {"value", shown(value)}, {"min", shown(min)}, {"max", shown(max)}});
}

std::pair<Decimal, Decimal> valueRange(const Point& point) {
    const bool hasSign = isSigned(point.type);
    const std::uint64_t top =
        point.isBcd ? greatestBcd(bitWidth(point)) : lowBits(bitWidth(point)) >> (hasSign ? 1 : 0);
    const Decimal rawMin = hasSign ? Decimal(-static_cast<std::int64_t>(top) - 1) : Decimal();
    // Where a 64-bit extreme cannot be scaled exactly, the range stops at what can.
    const auto scaled = [&](Decimal raw) {
        while (!inUnits(point, raw) && raw != Decimal()) {
            raw = raw < Decimal() ? Decimal(raw.toInteger().value_or(0) / 2)
                                  : Decimal::fromUnsigned(raw.toUnsigned().value_or(0) / 2);
        }
        return inUnits(point, raw).value_or(point.offset);
    };
    const Decimal first = scaled(rawMin);
    const Decimal last = scaled(Decimal::fromUnsigned(top));
    const auto [min, max] = std::minmax(first, last);
    return {std::max(min, point.min.value_or(min)), std::min(max, point.max.value_or(max))};
}

Result<Value> decodeValue(const Point& point, WordView raw) {
    if (std::ssize(raw) != rawSize(point)) {
        return fail(invalidContent(point, raw));
    }
    if (const WordView own = withoutExponent(point, raw); meansNoValue(point, own)) {
        return fail(noValue(point, codeText(point, bitsOf(point, own))));
    }
    if (!point.scaleExponent.empty()) {
        return underExponent(point, exponentIn(raw)).and_then([&](const Point& fixed) {
            return decodeValue(fixed, withoutExponent(point, raw));
        });
    }
    switch (point.type) {
    case ValueType::Bit:
        return raw.front() != 0;
    case ValueType::F32:
    case ValueType::F64:
        return decodeFloat(point, raw);
    case ValueType::String:
        return decodeString(point, raw);
    default:
        return isNumeric(point.type) ? decodeInteger(point, raw) : fail(invalidContent(point, raw));
    }
}

Result<Words> encodeValue(const Point& point, const Value& value) {
    const auto number = valueNumber(point, value);
    if (point.type == ValueType::String) {
        return encodeString(point, valueText(value));
    }
    if (point.type == ValueType::Bit && number) {
        return Words{static_cast<std::uint16_t>(*number != 0)};
    }
    if (!isNumeric(point.type)) {
        return fail(errc::kNotANumber, {{"point", point.name}, {"value", valueText(value)}});
    }
    if (!point.scaleExponent.empty()) {
        return fail(noExponent(point));
    }
    auto raw = isFloat(point.type) && number ? encodeFloat(point, *number) : encodeInteger(point, value);
    if (raw && meansNoValue(point, *raw)) {
        return fail(errc::kMeansNoValue, {{"point", point.name}, {"value", valueText(value)}});
    }
    return raw;
}

}  // namespace panelside
