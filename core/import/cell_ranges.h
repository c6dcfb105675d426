#pragma once

#include <vector>

#include "core/import/list_numbers.h"

namespace panelside::import {

/// The ranges that stand on their own among a text's parts: "0~50; unit: 0.1V", "Current (0~300)",
/// "Valid range 5 to 12", "50~350 (5.0~35.0 °C)". None beside a further value, as in "0 = off, 5-30".
std::vector<StatedRange> rangesIn(std::string_view text, const ListNumbers& numbers = {});

struct Bounds {
    std::optional<Decimal> min;
    std::optional<Decimal> max;
};
/// Of a range's cell that is no single range: "≤100", "min. 5, max. 30", and the ends of "0, 5-30".
Bounds boundsIn(std::string_view text, const ListNumbers& numbers);

/// value = (register - zero) * step
struct Conversion {
    Decimal step{1};
    Decimal zero;
};
/// The one that takes a range of counts to a range of values.
std::optional<Conversion> conversionBetween(const StatedRange& counts, const StatedRange& values);

}  // namespace panelside::import
