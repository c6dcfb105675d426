#pragma once

#include "core/import/vocabulary.h"

// What free text says about a value. A hint proves nothing, so each one that counts is asked about.
namespace panelside::import {

struct StepHint {
    Decimal step;
    /// "x10" may be on the register's side, which gives 0.1, or on the value's.
    bool mayBeInverse = false;
    /// The unit that follows it, if any.
    std::string unit;
    /// The count that stands for 0, by a formula.
    Decimal zero;
};

/// "in 0.1 °C", "value x10", "放大10倍", "Unit: 10 mA", "in tenths", "265 is 26.5", "(x - 1000) * 0.1".
std::optional<StepHint> stepInRemark(std::string_view text);
/// "offset -40", "偏移1000", "40 offset", "T = value - 40".
std::optional<Decimal> offsetInRemark(std::string_view text);
/// "32-bit float", "有符号". A width without a sign is unsigned.
std::optional<ValueType> typeInRemark(std::string_view text);
/// The one table that the function codes in a title read: "Read with FC04", "功能码 0x03/0x06".
std::optional<modbus::Table> tableOfFunctionIn(std::string_view title);

}  // namespace panelside::import
