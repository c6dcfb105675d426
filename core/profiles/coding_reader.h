#pragma once

#include "core/files/json_view.h"
#include "core/points/point.h"

namespace panelside {

// Parts of makePoints. They throw JsonFault.

Decimal readDecimal(const JsonView& view);
/// The offset, BCD, exponent, "no value" codes and flags, for a point whose type and scale are read.
void readCoding(const JsonView& entry, Point& point);

/// A "no value" code as the bits that Point::invalid keeps: "0x8000" or "-32768". For a float, hex gives
/// the bits and a decimal the number. Nothing if it does not fit the point.
std::optional<std::uint64_t> parseInvalidCode(const Point& point, std::string_view text);

}  // namespace panelside
