#pragma once

#include "core/drivers/driver.h"

namespace panelside {

// For points whose power of ten another point holds.

/// The raw form of the edit's value under the exponent that will be in force: the one that another of the
/// edits sets, or else the device's. A copy of registers thus keeps its value, and not its digits.
Result<Words> encodeUnderComingExponent(Driver& driver, const Point& point, const Edit& edit,
                                        const std::vector<Edit>& edits);

/// Moves each step that sets an exponent before the steps that count on it.
void putExponentsFirst(std::vector<Step>& steps);

}  // namespace panelside
