#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// The power of ten that the device holds for the point now. Fails if it holds none.
Result<int> readExponent(Driver& driver, const Point& point);

/// The exponent of a value that was read between these two readings of the points that hold exponents.
Result<int> exponentBetween(const Point& point, const Readings& before, const Readings& after);

}  // namespace panelside
