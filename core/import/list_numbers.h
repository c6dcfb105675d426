#pragma once

#include "core/base/error.h"
#include "core/points/decimal.h"

namespace panelside::import {

/// What a scale's cell says.
struct Factor {
    Decimal number;
    /// "1/10" and "/10" settle that the register is divided, and `number` is then 0.1. "10" and "x10" do not.
    bool isSettled = false;
};

struct StatedRange {
    Decimal low;
    Decimal high;
    /// Whatever follows it.
    std::string unit;
    /// After a word such as "representing".
    bool isRestated = false;

    /// Counts have neither a unit nor decimals.
    bool isShown() const { return !unit.empty() || low.places() > 0 || high.places() > 0; }
};

/// Reads the scales and limits of one list, whose other numbers tell whether "1,000" is one or a thousand.
class ListNumbers {
public:
    /// Learns the decimal mark from a cell that shows it.
    void observe(std::string_view cell);

    /// `column` is the header, for the error.
    Result<Decimal> number(std::string_view cell, std::string_view column) const;
    /// Also takes "x0.1", "10x", "/10", "1/10", "10^-1" and "scale(0.1)".
    Result<Factor> factor(std::string_view cell, std::string_view column = {}) const;
    /// "0 to 100", "-40..85 °C", "[0, 10]", "0~1000", "±50".
    std::optional<StatedRange> statedRange(std::string_view cell) const;
    std::optional<std::pair<Decimal, Decimal>> range(std::string_view cell) const;

private:
    bool hasDecimalPoint_ = false;
    bool hasDecimalComma_ = false;
};

/// Nothing unless it is a decimal number: 1/3 is none.
std::optional<Decimal> reciprocal(const Decimal& number);
/// Exact if it can be, and else to seven digits. Nothing for a divisor of 0.
std::optional<Decimal> quotient(const Decimal& dividend, const Decimal& divisor);
bool isPowerOfTen(const Decimal& number);
/// A spreadsheet shows "0.10" in a column that also has 0.01, which must not add a decimal to the value.
Decimal shortest(const Decimal& number);

}  // namespace panelside::import
