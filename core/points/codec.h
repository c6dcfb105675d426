#pragma once

#include "core/points/value.h"

namespace panelside {

// A point's "raw" form is its registers as on the wire, or for a bit field that field alone in one word.
// If another point holds its power of ten, that follows in one more word.

int rawSize(const Point& point);
/// The point's raw form, but for an exponent, cut from a reply that starts at `firstAddress`.
Words extractRaw(const Point& point, WordView registers, int firstAddress);
/// The point's registers with its field replaced by `raw` and the other bits kept.
Words mergeField(const Point& point, WordView registers, WordView raw);

Result<Value> decodeValue(const Point& point, WordView raw);
/// Refuses a value that is out of range or would have to be rounded.
Result<Words> encodeValue(const Point& point, const Value& value);

/// The least and greatest value of an integer point: its own limits, or else its type's.
std::pair<Decimal, Decimal> valueRange(const Point& point);

/// errc::kInvalidContent
Error invalidContent(const Point& point, WordView raw);
Error noValue(const Point& point, std::string_view code);
/// Whether the device itself said that it has no value: by a code, or as NaN.
bool isNoValue(const Error& error);
/// "0x7FFF", in the point's width.
std::string codeText(const Point& point, std::uint64_t bits);
Error outOfRange(const Point& point, const Value& value, const Value& min, const Value& max);

std::uint64_t wordsToNumber(WordView words, WordOrder order);
Words numberToWords(std::uint64_t number, int count, WordOrder order);

}  // namespace panelside
