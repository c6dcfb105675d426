#pragma once

#include "core/points/value.h"

namespace panelside {

// For a point whose power of ten is held by another (Point::scaleExponent). Its raw form ends with the
// exponent that was in force, so that a reading, a backup and a planned write each mean one thing.

/// Stands for an exponent that the device reported as "no value".
inline constexpr int kUnknownExponent = INT16_MIN;
/// Past this, the register holds something else than a power of ten.
inline constexpr int kLargestExponent = 10;

/// The exponent that this value of the holding point gives `point`, or kUnknownExponent.
int exponentFrom(const Point& point, const Point& holder, const std::optional<Value>& held);
int exponentIn(WordView raw);
Words withExponent(Words registers, int exponent);
/// For any point: what of its raw form is in its own registers.
WordView withoutExponent(const Point& point, WordView raw);

/// The plain point that this one is while the exponent stays as it is.
Result<Point> underExponent(const Point& point, int exponent);
/// As encodeValue, ending with the exponent.
Result<Words> encodeUnderExponent(const Point& point, const Value& value, int exponent);
/// What can be checked of a value without its exponent: the point's own limits.
Status checkLimits(const Point& point, const Value& value);

Error noExponent(const Point& point);
Error exponentChanged(const Point& point);

}  // namespace panelside
