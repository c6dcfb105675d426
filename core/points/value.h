#pragma once

#include <variant>

#include "core/points/point.h"

namespace panelside {

using IdList = std::vector<std::uint32_t>;

/// In engineering units. A string is a choice's key, a text, or a date or time in ISO form.
/// A number that matches none of a point's choices stays a number.
using Value = std::variant<bool, Decimal, double, std::string, IdList>;

/// The same in every language, and parseValue takes it back: "on", "100.0", "manual".
std::string valueText(const Value& value);

/// For plots and statistics: a bit is 0 or 1, and a choice is its code.
std::optional<double> valueNumber(const Point& point, const Value& value);

/// The choice that the value stands for, if any.
const Choice* choiceOf(const Point& point, const Value& value);

/// Reads what a person typed: either decimal mark, full-width digits, a choice by key, label or code.
/// Whether it fits the point is for encodeValue to say.
Result<Value> parseValue(const Point& point, std::string_view typed);

/// "3m20s", "1.5s", "00:03:20.000", or a bare number of milliseconds.
std::optional<Decimal> parseDuration(std::string_view text);
/// "3m20s", "24.57s"
std::string formatDuration(std::int64_t milliseconds);

}  // namespace panelside
