#pragma once

#include "core/points/point.h"

// What vendors write into a cell besides its plain content.
namespace panelside::import {

struct SteppedUnit {
    std::string unit;
    std::optional<Decimal> step;
    /// "x10 °C" or "10x °C".
    bool hasTimesSign = false;
};
/// "0.1V" is steps of 0.1 V. "1/min" has none.
SteppedUnit splitUnit(std::string_view cell);

/// The unit of a cell that may say more, "kW, both directions", or something else, "see appendix".
std::string unitOfCell(std::string_view cell);
/// "Voltage L1 (V)". Empty if there is none.
std::string unitInName(std::string_view name);

/// "2", "FIX2".
std::optional<int> decimalsIn(std::string_view cell);

/// "0: Off, 1: On", "0=Open;1=Closed". Empty unless there are two or more.
std::vector<Choice> choicesIn(std::string_view text);
/// "Bit0: Running; Bit 1 = Fault". Likewise.
std::vector<Flag> flagsIn(std::string_view text);
/// The codes that a description says mean "no value": "0x8000 = sensor error".
std::vector<std::string> noValueCodesIn(std::string_view text);

/// With plain spaces for line breaks, tabs and no-break spaces, so that the name can be typed.
std::string typeable(std::string_view cell);

}  // namespace panelside::import
