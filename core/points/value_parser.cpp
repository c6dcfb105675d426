#include <charconv>
#include <cmath>

#include "core/base/civil_time.h"
#include "core/base/strings.h"
#include "core/points/errors.h"
#include "core/points/value.h"

namespace panelside {
namespace {

Result<Value> misspelt(const Point& point, std::string_view text, std::string_view example) {
    return fail(errc::kBadSpelling, {{"point", point.name}, {"value", text}, {"example", example}});
}

Result<Value> parseChoice(const Point& point, const std::string& text) {
    const auto code = parseInteger(text, INT64_MIN, INT64_MAX);
    const auto valueOf = [&](const Choice& choice) {
        return point.type == ValueType::Bit ? Value(choice.code != 0) : Value(choice.key);
    };
    std::vector<std::string> keys;
    for (const Choice& choice : point.choices) {
        if (sameName(text, choice.key)) {
            return valueOf(choice);
        }
        keys.push_back(choice.key);
    }
    for (const Choice& choice : point.choices) {
        const bool byLabel =
            !text.empty() && (sameName(text, choice.label.en) || text == normalizeTyped(choice.label.zh));
        if (byLabel || code == choice.code) {
            return valueOf(choice);
        }
    }
    return fail(errc::kNotAChoice, {{"point", point.name}, {"value", text}, {"choices", join(keys, ", ")}});
}

Result<Value> parseBit(const Point& point, const std::string& text) {
    const std::string word = lowerCase(text);
    if (word == "on" || word == "1" || word == "true" || word == "开") {
        return true;
    }
    if (word == "off" || word == "0" || word == "false" || word == "关") {
        return false;
    }
    if (!point.choices.empty()) {
        return parseChoice(point, text);
    }
    return fail(errc::kNotAChoice, {{"point", point.name}, {"value", text}, {"choices", "on, off"}});
}

/// "1,500" is one and a half to some and fifteen hundred to others.
bool commaMayGroupThousands(std::string_view text) {
    const auto start = text.find_first_not_of("+-");
    const auto comma = text.find(',');
    return comma != std::string_view::npos && text.size() - comma == 4 && comma > start &&
           comma - start <= 3 && text[start] != '0' &&
           text.find_first_not_of("0123456789", comma + 1) == std::string_view::npos;
}

std::optional<double> parseFloat(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double number = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, number);
    return parsed.ec == std::errc() && parsed.ptr == end && std::isfinite(number) ? std::optional(number)
                                                                                  : std::nullopt;
}

Result<Value> parseNumber(const Point& point, const std::string& typed) {
    if (commaMayGroupThousands(typed)) {
        return fail(errc::kAmbiguousComma, {{"point", point.name}, {"value", typed}});
    }
    std::string text = typed;
    std::replace(text.begin(), text.end(), ',', '.');
    if (point.isDuration) {
        const auto duration = parseDuration(text);
        return duration ? Result<Value>(*duration) : misspelt(point, typed, "3m20s, 00:03:20.000");
    }
    if (point.type != ValueType::F32 && point.type != ValueType::F64) {
        if (const auto exact = Decimal::parse(text)) {
            return *exact;
        }
    }
    // For an integer point this has too many digits to be exact, which encoding reports with the range.
    if (const auto number = parseFloat(text)) {
        return *number;
    }
    return fail(errc::kNotANumber, {{"point", point.name}, {"value", typed}});
}

}  // namespace

Result<Value> parseValue(const Point& point, std::string_view typed) {
    const std::string text = normalizeTyped(typed);
    switch (point.type) {
    case ValueType::Bit:
        return parseBit(point, text);
    case ValueType::String:
        return std::string(typed);
    case ValueType::Date: {
        const auto date = parseDate(text);
        return date ? Result<Value>(formatDate(*date)) : misspelt(point, text, "2009-07-30");
    }
    case ValueType::Time: {
        const auto time = parseTimeOfDay(text);
        return time ? Result<Value>(formatTimeOfDay(*time)) : misspelt(point, text, "08:08:59");
    }
    case ValueType::DateTime: {
        const auto time = parseCivilTime(text);
        return time ? Result<Value>(formatCivilTime(*time)) : misspelt(point, text, "2009-12-15T10:40:30");
    }
    case ValueType::List:
        return fail(errc::kReadOnlyPoint, {{"point", point.name}});
    default:
        return point.choices.empty() ? parseNumber(point, text) : parseChoice(point, text);
    }
}

}  // namespace panelside
