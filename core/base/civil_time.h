#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace panelside {

using Date = std::chrono::year_month_day;
using TimeOfDay = std::chrono::seconds;
/// What a wall clock shows: a date and a time in no particular zone.
using CivilTime = std::chrono::local_seconds;

/// "2009-07-30"
std::optional<Date> parseDate(std::string_view text);
/// "08:08:59" or "8:08"
std::optional<TimeOfDay> parseTimeOfDay(std::string_view text);
/// "2009-12-15T10:40:30", or with a space for the T.
std::optional<CivilTime> parseCivilTime(std::string_view text);

std::string formatDate(Date date);
std::string formatTimeOfDay(TimeOfDay time);
std::string formatCivilTime(CivilTime time);
/// "2009-12-15T10:40:30.250Z"
std::string formatUtc(std::chrono::sys_time<std::chrono::milliseconds> time);

}  // namespace panelside
