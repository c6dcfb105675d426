#pragma once

#include "core/points/value.h"

namespace panelside {

// What decodeValue and encodeValue do for f32 and f64.
Result<Value> decodeFloat(const Point& point, WordView raw);
Result<Words> encodeFloat(const Point& point, double value);

}  // namespace panelside
