#include "core/points/codec.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "core/base/strings.h"
#include "core/points/errors.h"

namespace panelside {
namespace {

bool isSigned(ValueType type) {
    return type == ValueType::I8 || type == ValueType::I16 || type == ValueType::I32 ||
           type == ValueType::I64;
}

int bitWidth(const Point& point) {
    if (point.field) {
        return point.field->width;
    }
    return point.type == ValueType::U8 || point.type == ValueType::I8 ? 8 : 16 * registerCount(point.type);
}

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

/// The double that prints as `number` does with these arguments of to_chars.
template <typename Number, typename... Format>
double asPrinted(Number number, Format... format) {
    std::array<char, 48> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), number, format...).ptr;
    double result = 0;
    std::from_chars(text.data(), end, result);
    return result;
}

/// Multiplying in binary leaves noise in the last digits (0.1 * 3), which 15 digits cut off.
double withoutNoise(double number) {
    return std::isfinite(number) ? asPrinted(number, std::chars_format::scientific, 14) : number;
}

Result<Value> decodeFloat(const Point& point, WordView raw) {
    const std::uint64_t bits = wordsToNumber(raw, point.order);
    const auto single = std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    double number = point.type == ValueType::F64 ? std::bit_cast<double>(bits)
                    : std::isfinite(single)      ? asPrinted(single)
                                                 : single;
    if (point.scale != Decimal(1)) {
        number = withoutNoise(number * point.scale.toDouble());
    }
    return std::isfinite(number) ? Result<Value>(number) : fail(invalidContent(point, raw));
}

Result<Value> decodeInteger(const Point& point, WordView raw) {
    const int unused = 64 - bitWidth(point);
    const std::uint64_t aligned = wordsToNumber(raw, rawOrder(point)) << unused;
    const Decimal number = isSigned(point.type) ? Decimal(static_cast<std::int64_t>(aligned) >> unused)
                                                : Decimal::fromUnsigned(aligned >> unused);
    for (const Choice& choice : point.choices) {
        if (number == Decimal(choice.code)) {
            return choice.key;
        }
    }
    const auto scaled = number.times(point.scale);
    return scaled ? Result<Value>(*scaled) : fail(invalidContent(point, raw));
}

Result<Value> decodeString(const Point& point, WordView raw) {
    const Bytes bytes = toBytes(reordered({raw.begin(), raw.end()}, point.order));
    std::string text(bytes.begin(), std::find(bytes.begin(), bytes.end(), 0));
    return isValidUtf8(text) ? Result<Value>(std::move(text)) : fail(invalidContent(point, raw));
}

Result<Words> outOfRange(const Point& point, const Value& value, const Value& min, const Value& max) {
    const auto shown = [&](const Value& number) {
        const auto* exact = std::get_if<Decimal>(&number);
        const auto ms = point.isDuration && exact != nullptr ? exact->toInteger() : std::nullopt;
        return ms ? formatDuration(*ms) : valueText(number);
    };
    return fail(errc::kOutOfRange,
                {{"point", point.name}, {"value", shown(value)}, {"min", shown(min)}, {"max", shown(max)}});
}

/// Whether a float gives back every digit that was written.
bool survivesAsFloat(double number) {
    for (int decimals = 0; decimals < std::numeric_limits<double>::max_digits10; ++decimals) {
        if (asPrinted(number, std::chars_format::scientific, decimals) == number) {
            return asPrinted(static_cast<float>(number), std::chars_format::scientific, decimals) == number;
        }
    }
    return false;
}

Result<Words> encodeFloat(const Point& point, double value) {
    const bool single = point.type == ValueType::F32;
    const double scale = point.scale.toDouble();
    const double largest =
        (single ? 3.4028234e38 : std::numeric_limits<double>::max()) * std::min(std::abs(scale), 1.0);
    const double min = point.min ? point.min->toDouble() : -largest;
    const double max = point.max ? point.max->toDouble() : largest;
    if (value < min || value > max) {
        return outOfRange(point, value, min, max);
    }
    const double number = point.scale == Decimal(1) ? value : withoutNoise(value / scale);
    if (!single) {
        return numberToWords(std::bit_cast<std::uint64_t>(number), 4, point.order);
    }
    if (!survivesAsFloat(number)) {
        const double nearest = withoutNoise(asPrinted(static_cast<float>(number)) * scale);
        return fail(errc::kFloatRounds,
                    {{"point", point.name}, {"value", valueText(value)}, {"nearest", valueText(nearest)}});
    }
    return numberToWords(std::bit_cast<std::uint32_t>(static_cast<float>(number)), 2, point.order);
}

Words integerWords(const Point& point, std::uint64_t bits) {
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
        return outOfRange(point, value, min, max);
    }
    const auto steps = exact != nullptr ? exact->inStepsOf(point.scale) : std::nullopt;
    if (!steps) {
        return fail(errc::kTooPrecise,
                    {{"point", point.name}, {"value", valueText(value)}, {"step", point.scale.toString()}});
    }
    return integerWords(point, steps->toUnsigned().value_or(steps->toInteger().value_or(0)));
}

Result<Words> encodeString(const Point& point, const std::string& text) {
    const auto capacity = static_cast<std::size_t>(point.where.count) * 2;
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

Words extractRaw(const Point& point, WordView registers, int firstAddress) {
    const WordView own = registers.subspan(point.where.address - firstAddress, point.where.count);
    if (!point.field) {
        return {own.begin(), own.end()};
    }
    return {static_cast<std::uint16_t>(wordsToNumber(own, point.order) >> point.field->shift &
                                       lowBits(point.field->width))};
}

Words mergeField(const Point& point, WordView registers, WordView raw) {
    const std::uint64_t mask = lowBits(point.field->width) << point.field->shift;
    const std::uint64_t kept = wordsToNumber(registers, point.order) & ~mask;
    return numberToWords(kept | (std::uint64_t{raw.front()} << point.field->shift & mask), point.where.count,
                         point.order);
}

Error invalidContent(const Point& point, WordView raw) {
    return {errc::kInvalidContent, {{"point", point.name}, {"raw", toHex(toBytes(raw))}}};
}

std::pair<Decimal, Decimal> valueRange(const Point& point) {
    const bool hasSign = isSigned(point.type);
    const std::uint64_t top = lowBits(bitWidth(point)) >> (hasSign ? 1 : 0);
    const Decimal rawMin = hasSign ? Decimal(-static_cast<std::int64_t>(top) - 1) : Decimal();
    // Where a 64-bit extreme cannot be scaled exactly, the range stops at what can.
    const auto scaled = [&](Decimal raw) {
        while (!raw.times(point.scale)) {
            raw = raw < Decimal() ? Decimal(raw.toInteger().value_or(0) / 2)
                                  : Decimal::fromUnsigned(raw.toUnsigned().value_or(0) / 2);
        }
        return *raw.times(point.scale);
    };
    const Decimal first = scaled(rawMin);
    const Decimal last = scaled(Decimal::fromUnsigned(top));
    const auto [min, max] = std::minmax(first, last);
    return {std::max(min, point.min.value_or(min)), std::min(max, point.max.value_or(max))};
}

Result<Value> decodeValue(const Point& point, WordView raw) {
    if (raw.size() != static_cast<std::size_t>(point.field ? 1 : point.where.count)) {
        return fail(invalidContent(point, raw));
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
    if ((point.type == ValueType::F32 || point.type == ValueType::F64) && number) {
        return encodeFloat(point, *number);
    }
    if (isNumeric(point.type)) {
        return encodeInteger(point, value);
    }
    return fail(errc::kNotANumber, {{"point", point.name}, {"value", valueText(value)}});
}

}  // namespace panelside
