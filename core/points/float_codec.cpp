#include "core/points/float_codec.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside {
namespace {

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

/// A difference (273.25 - 273.15) has the noise of its larger term, so the 15 digits are that term's.
double sumWithoutNoise(double number, double offset) {
    const double larger = std::max(std::abs(number), std::abs(offset));
    if (offset == 0 || !(larger < 1e14)) {
        return number + offset;
    }
    const int decimals = std::min(14 - static_cast<int>(std::floor(std::log10(larger))), 30);
    // Adding zero turns -0 into 0.
    return asPrinted(number + offset, std::chars_format::fixed, decimals) + 0.0;
}

double floatInUnits(const Point& point, double number) {
    const double scaled = point.scale == Decimal(1) ? number : withoutNoise(number * point.scale.toDouble());
    return point.offset == Decimal() ? scaled : sumWithoutNoise(scaled, point.offset.toDouble());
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

}  // namespace

Result<Value> decodeFloat(const Point& point, WordView raw) {
    const std::uint64_t bits = wordsToNumber(raw, point.order);
    const auto single = std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    const double number = floatInUnits(point, point.type == ValueType::F64 ? std::bit_cast<double>(bits)
                                              : std::isfinite(single)      ? asPrinted(single)
                                                                           : single);
    if (std::isnan(number)) {
        return fail(invalidContent(point, raw).because(noValue(point, "NaN")));
    }
    return std::isfinite(number) ? Result<Value>(number) : fail(invalidContent(point, raw));
}

Result<Words> encodeFloat(const Point& point, double value) {
    const bool single = point.type == ValueType::F32;
    const double scale = point.scale.toDouble();
    const double largest =
        (single ? 3.4028234e38 : std::numeric_limits<double>::max()) * std::min(std::abs(scale), 1.0);
    const double min = point.min ? point.min->toDouble() : -largest;
    const double max = point.max ? point.max->toDouble() : largest;
    if (value < min || value > max) {
        return fail(outOfRange(point, value, min, max));
    }
    const double scaled = sumWithoutNoise(value, -point.offset.toDouble());
    const double number = point.scale == Decimal(1) ? scaled : withoutNoise(scaled / scale);
    if (!single) {
        return numberToWords(std::bit_cast<std::uint64_t>(number), 4, point.order);
    }
    if (!survivesAsFloat(number)) {
        const double nearest = floatInUnits(point, asPrinted(static_cast<float>(number)));
        return fail(errc::kFloatRounds,
                    {{"point", point.name}, {"value", valueText(value)}, {"nearest", valueText(nearest)}});
    }
    return numberToWords(std::bit_cast<std::uint32_t>(static_cast<float>(number)), 2, point.order);
}

}  // namespace panelside
