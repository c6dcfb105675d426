#pragma once

#include "core/import/columns.h"
#include "core/points/decimal.h"

namespace panelside::import {

/// Reads the scales and limits of one list, whose other numbers tell whether "1,000" is one or a thousand.
class ListNumbers {
public:
    ListNumbers(std::span<const DelimitedRow> rows, const Columns& columns);

    /// `column` is the header, for the error.
    Result<Decimal> number(std::string_view cell, std::string_view column) const;
    /// Also takes "x0.1", "/10" and "1/10". Never zero.
    Result<Decimal> scale(std::string_view cell, std::string_view column) const;
    /// The scale that a divisor stands for, if that is a decimal number.
    Result<Decimal> scaleOfDivisor(std::string_view cell, std::string_view column) const;

private:
    bool hasDecimalPoint_ = false;
    bool hasDecimalComma_ = false;
};

}  // namespace panelside::import
