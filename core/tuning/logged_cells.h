#pragma once

#include <array>
#include <optional>
#include <string_view>

// Numbers and times as loggers and spreadsheets write them.
namespace panelside::tuning {

/// '.' or ',' if the cell proves it, as "0,5" does and "1,000" does not. Otherwise 0.
char decimalMarkIn(std::string_view cell);
/// Takes thousands' separators, an exponent, and a unit behind the number.
std::optional<double> loggedNumber(std::string_view cell, char decimalMark);
/// Empty, or a sign for "no value" such as NaN or #N/A.
bool isMissingValue(std::string_view cell);

struct LoggedTime {
    /// Since midnight, less the offset of a zone that is given.
    double seconds = 0;
    /// When a clock without a date starts again: after a day, or after an hour for "59:58.5".
    double period = 86'400;
    /// Days since 1970 with the day first, and with the month first. Nothing where that gives no date.
    std::array<std::optional<int>, 2> day;
    /// As "03:07", which is read as hours and minutes but may be minutes and seconds.
    bool isAmbiguous = false;

    bool hasDate() const { return day[0] || day[1]; }
};

/// "14:03:07.5", "2:03:07 PM", "2026-01-15T14:03:07Z", "15.01.2026 14:03:07", "1/15/26 2:03 PM".
std::optional<LoggedTime> loggedTime(std::string_view cell);

}  // namespace panelside::tuning
