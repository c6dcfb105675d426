#include "core/points/scale_exponent.h"

#include <cmath>

#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside {

int exponentFrom(const Point& point, const Point& holder, const std::optional<Value>& held) {
    const auto number = held ? valueNumber(holder, *held) : std::nullopt;
    if (!number || std::abs(*number) > kLargestExponent || *number != std::floor(*number)) {
        return kUnknownExponent;
    }
    return static_cast<int>(point.exponentCountsDecimals ? -*number : *number);
}

int exponentIn(WordView raw) {
    return raw.empty() ? kUnknownExponent : static_cast<std::int16_t>(raw.back());
}

Words withExponent(Words registers, int exponent) {
    registers.push_back(static_cast<std::uint16_t>(exponent));
    return registers;
}

WordView withoutExponent(const Point& point, WordView raw) {
    return point.scaleExponent.empty() || raw.empty() ? raw : raw.first(raw.size() - 1);
}

Result<Point> underExponent(const Point& point, int exponent) {
    const auto scale =
        std::abs(exponent) <= kLargestExponent ? point.scale.timesPowerOfTen(exponent) : std::nullopt;
    if (!scale) {
        return fail(noExponent(point));
    }
    Point fixed = point;
    fixed.scale = *scale;
    fixed.scaleExponent.clear();
    return fixed;
}

Result<Words> encodeUnderExponent(const Point& point, const Value& value, int exponent) {
    return underExponent(point, exponent)
        .and_then([&](const Point& fixed) { return encodeValue(fixed, value); })
        .map([&](Words registers) { return withExponent(std::move(registers), exponent); });
}

Status checkLimits(const Point& point, const Value& value) {
    const double number = valueNumber(point, value).value_or(0);
    if ((point.min && number < point.min->toDouble()) || (point.max && number > point.max->toDouble())) {
        const auto shown = [](const std::optional<Decimal>& limit) {
            return limit ? Value(*limit) : Value(std::string("…"));
        };
        return fail(outOfRange(point, value, shown(point.min), shown(point.max)));
    }
    return {};
}

Error noExponent(const Point& point) {
    return {errc::kNoExponent, {{"point", point.name}, {"exponent", point.scaleExponent}}};
}

Error exponentChanged(const Point& point) {
    return {errc::kExponentChanged, {{"point", point.name}, {"exponent", point.scaleExponent}}};
}

}  // namespace panelside
