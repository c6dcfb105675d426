#include "core/tuning/logged_cells.h"

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>

#include "core/base/strings.h"

namespace panelside::tuning {
namespace {

constexpr char kDigitList[] = "0123456789";
/// Squares of larger numbers would overflow in the fit.
constexpr double kLargestLoggedNumber = 1e30;

bool takeWord(std::string& text, std::string_view word, std::string_view replacement = "") {
    bool found = false;
    for (auto at = text.find(word); at != std::string::npos; at = text.find(word, at + replacement.size())) {
        text.replace(at, word.size(), replacement);
        found = true;
    }
    return found;
}

std::vector<int> numbersIn(std::string_view text) {
    std::vector<int> numbers;
    for (auto at = text.find_first_of(kDigitList); at != std::string_view::npos;) {
        int number = -1;
        const char* end = std::from_chars(text.data() + at, text.data() + text.size(), number).ptr;
        numbers.push_back(number);
        at = text.find_first_of(kDigitList, static_cast<std::size_t>(end - text.data()));
    }
    return numbers;
}

std::optional<int> dayNumber(int year, int month, int day) {
    if (year < 0 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const auto date = std::chrono::year(year < 100 ? 2000 + year : year) / month / day;
    return date.ok() ? std::optional(static_cast<int>(std::chrono::sys_days(date).time_since_epoch().count()))
                     : std::nullopt;
}

std::array<std::optional<int>, 2> daysOf(std::string_view text) {
    constexpr std::string_view months[] = {"jan", "feb", "mar", "apr", "may", "jun",
                                           "jul", "aug", "sep", "oct", "nov", "dec"};
    std::vector<int> parts = numbersIn(text);
    for (int month = 0; month < 12 && parts.size() == 2; ++month) {
        if (text.find(months[month]) != std::string_view::npos) {
            parts = {std::max(parts[0], 0), month + 1, parts[1]};
            const auto day = parts[0] > 31 ? dayNumber(parts[0], parts[1], parts[2])
                                           : dayNumber(parts[2], parts[1], parts[0]);
            return {day, day};
        }
    }
    if (parts.size() != 3) {
        return {};
    }
    if (parts[0] > 31) {
        return {dayNumber(parts[0], parts[1], parts[2]), dayNumber(parts[0], parts[1], parts[2])};
    }
    return {dayNumber(parts[2], parts[1], parts[0]), dayNumber(parts[2], parts[0], parts[1])};
}

/// In seconds, from what follows the time: nothing, "z", "+08:00" or "utc-0500".
std::optional<int> zoneOffsetOf(std::string text) {
    for (const std::string_view word : {"utc", "gmt", "z", " ", ":"}) {
        takeWord(text, word);
    }
    if (text.empty()) {
        return 0;
    }
    const std::vector<int> number = numbersIn(text);
    if (number.size() != 1 || text.size() > 5 || (text[0] != '+' && text[0] != '-')) {
        return std::nullopt;
    }
    const int minutes = text.size() > 3 ? number[0] / 100 * 60 + number[0] % 100 : number[0] * 60;
    return (text[0] == '-' ? -60 : 60) * minutes;
}

}  // namespace

char decimalMarkIn(std::string_view cell) {
    const auto last = cell.find_last_of(".,");
    if (last == std::string_view::npos || cell.find(cell[last]) != last ||
        cell.find(':') != std::string_view::npos) {
        return 0;
    }
    const auto first = cell.find_first_of(kDigitList);
    const auto end = std::min(cell.find_first_not_of(kDigitList, last + 1), cell.size());
    if (end == last + 1 || first == std::string_view::npos) {
        return 0;
    }
    const bool mayGroup = end - last == 4 && first < last && last - first <= 3 && cell[first] != '0' &&
                          cell.find_first_of("eE") != end;
    return mayGroup ? '\0' : cell[last];
}

std::optional<double> loggedNumber(std::string_view cell, char decimalMark) {
    std::string text = normalizeTyped(cell);
    takeWord(text, "\u2212", "-");
    for (const std::string_view blank : {"\u00A0", "\u202F", "\u2019", "'"}) {
        takeWord(text, blank, " ");
    }
    const char groupMark = decimalMark == ',' ? '.' : ',';
    std::string plain;
    for (std::size_t i = text.starts_with('+') ? 1 : 0; i < text.size(); ++i) {
        const bool groups = (text[i] == groupMark || text[i] == ' ') &&
                            std::min(text.find_first_not_of(kDigitList, i + 1), text.size()) == i + 4;
        if (!groups) {
            // The other mark can only be a decimal one where it groups no thousands.
            plain += text[i] == ',' ? '.' : text[i];
        }
    }
    const std::string_view digits = trimmed(plain);
    double number = 0;
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const std::string_view unit = digits.substr(static_cast<std::size_t>(end - digits.data()));
    if (problem != std::errc() || !(std::abs(number) < kLargestLoggedNumber) || unit.size() > 8 ||
        unit.find_first_of("0123456789.:") != std::string_view::npos) {
        return std::nullopt;
    }
    return number;
}

bool isMissingValue(std::string_view cell) {
    const std::string word = lowerCase(cell);
    return word.find_first_not_of("-?") == std::string::npos || word.starts_with('#') || word == "nan" ||
           word == "na" || word == "n/a" || word == "null" || word == "none" || word == "\u2014" ||
           word == "\u2013";
}

std::optional<LoggedTime> loggedTime(std::string_view cell) {
    std::string text = lowerCase(normalizeTyped(cell));
    takeWord(text, "\u202F", " ");
    takeWord(text, "\u00A0", " ");
    const bool isMorning = takeWord(text, "am") || takeWord(text, "a.m.") || takeWord(text, "上午");
    const bool isAfternoon = takeWord(text, "pm") || takeWord(text, "p.m.") || takeWord(text, "下午");
    const auto colon = text.find(':');
    if (colon == std::string::npos || colon == 0) {
        return std::nullopt;
    }
    const auto start = text.find_last_not_of(kDigitList, colon - 1) + 1;
    const auto end = std::min(text.find_first_not_of("0123456789:.,", colon), text.size());
    const std::string clock = text.substr(start, end - start);
    const auto fields = split(clock, ':');
    const auto offset = zoneOffsetOf(text.substr(end));
    if (fields.size() > 3 || !offset) {
        return std::nullopt;
    }
    LoggedTime time;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        const auto number =
            loggedNumber(fields[i], fields[i].find(',') == std::string_view::npos ? '.' : ',');
        if (!number || (i > 0 && *number >= 61)) {
            return std::nullopt;
        }
        const bool isTwelveHour = i == 0 && (isMorning || isAfternoon);
        time.seconds =
            60 * time.seconds + (isTwelveHour ? std::fmod(*number, 12) + (isAfternoon ? 12 : 0) : *number);
    }
    if (const std::string_view date = trimmed(std::string_view(text).substr(0, start)); !date.empty()) {
        time.day = daysOf(date);
        if (!time.hasDate()) {
            return std::nullopt;
        }
    }
    if (fields.size() == 2) {
        // Excel shows a time with a fraction as minutes and seconds.
        const bool hasFraction = clock.find_first_of(".,") != std::string::npos;
        time.period = hasFraction ? 3600 : time.period;
        time.seconds *= hasFraction ? 1 : 60;
        time.isAmbiguous = !hasFraction && !isMorning && !isAfternoon && clock == trimmed(text);
    }
    time.seconds -= *offset;
    return time;
}

}  // namespace panelside::tuning
