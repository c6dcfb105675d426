#pragma once

#include "core/drivers/bus.h"

namespace panelside {

/// As Bus::read, for addresses of either width. The words are twice as many where each holds four bytes.
Result<Words> readAddresses(Bus& bus, const modbus::Range& range, bool holdFourBytes);
/// Writes all of the point's registers.
Status writeRegistersOf(Bus& bus, const Point& point, WordView registers);

/// Whether a reply for the range holds the whole point.
bool isCovered(const Point& point, const modbus::Range& range, bool holdFourBytes);
/// Null for a point with a fixed scale.
PointPtr exponentHolder(const Catalog& catalog, const Point& point);

/// The point's raw form, out of a reply that covers it. It ends with kUnknownExponent if the reply lacks the
/// point's exponent. A flag of a word that says "no value" has none either.
Result<Words> rawInReply(const Catalog& catalog, const Point& point, const modbus::Range& range,
                         WordView words);

}  // namespace panelside
