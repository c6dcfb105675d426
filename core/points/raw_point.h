#pragma once

#include "core/points/point.h"

namespace panelside {

/// Whether the name starts with a table, as "hr:".
bool isRawName(std::string_view name);

/// "coil:7", "hr:7:f32", "hr:0x10:i32:CDAB". The point's name is the shortest decimal spelling.
Result<Point> parseRawPoint(std::string_view name);

/// `type` and `order` count for registers only.
Point makeRawPoint(modbus::Table table, int address, ValueType type = ValueType::U16,
                   WordOrder order = WordOrder::ABCD);

}  // namespace panelside
