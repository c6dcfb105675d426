#include "core/base/civil_time.h"

#include "core/base/strings.h"

namespace panelside {
namespace {

std::optional<int> timeField(std::string_view digits, int min, int max) {
    if (digits.find_first_not_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    const auto number = parseInteger(digits, min, max);
    return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

}  // namespace

std::optional<Date> parseDate(std::string_view text) {
    const auto parts = split(text, '-');
    if (parts.size() != 3 || parts[0].size() != 4) {
        return std::nullopt;
    }
    const auto year = timeField(parts[0], 1, 9999);
    const auto month = timeField(parts[1], 1, 12);
    const auto day = timeField(parts[2], 1, 31);
    if (!year || !month || !day) {
        return std::nullopt;
    }
    const Date date = std::chrono::year(*year) / *month / *day;
    return date.ok() ? std::optional(date) : std::nullopt;
}

std::optional<TimeOfDay> parseTimeOfDay(std::string_view text) {
    const auto parts = split(text, ':');
    if (parts.size() < 2 || parts.size() > 3) {
        return std::nullopt;
    }
    const auto hour = timeField(parts[0], 0, 23);
    const auto minute = timeField(parts[1], 0, 59);
    const auto second = parts.size() == 3 ? timeField(parts[2], 0, 59) : 0;
    if (!hour || !minute || !second) {
        return std::nullopt;
    }
    return TimeOfDay(*hour * 3600 + *minute * 60 + *second);
}

std::optional<CivilTime> parseCivilTime(std::string_view text) {
    const auto gap = text.find_first_of("Tt ");
    if (gap == std::string_view::npos) {
        return std::nullopt;
    }
    const auto date = parseDate(text.substr(0, gap));
    const auto time = parseTimeOfDay(text.substr(gap + 1));
    if (!date || !time) {
        return std::nullopt;
    }
    return std::chrono::local_days(*date) + *time;
}

std::string formatDate(Date date) {
    return zeroPadded(int(date.year()), 4) + "-" + zeroPadded(unsigned(date.month()), 2) + "-" +
           zeroPadded(unsigned(date.day()), 2);
}

std::string formatTimeOfDay(TimeOfDay time) {
    const auto seconds = time.count();
    return zeroPadded(seconds / 3600, 2) + ":" + zeroPadded(seconds / 60 % 60, 2) + ":" +
           zeroPadded(seconds % 60, 2);
}

std::string formatCivilTime(CivilTime time) {
    const auto day = std::chrono::floor<std::chrono::days>(time);
    return formatDate(Date(day)) + "T" + formatTimeOfDay(time - day);
}

std::string formatUtc(std::chrono::sys_time<std::chrono::milliseconds> time) {
    const auto whole = std::chrono::floor<std::chrono::seconds>(time);
    return formatCivilTime(CivilTime(whole.time_since_epoch())) + "." +
           zeroPadded((time - whole).count(), 3) + "Z";
}

}  // namespace panelside
