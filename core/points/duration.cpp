#include <array>

#include "core/base/strings.h"
#include "core/points/value.h"

namespace panelside {
namespace {

constexpr std::int64_t kSecondMs = 1000;
constexpr std::int64_t kMinuteMs = 60 * kSecondMs;
constexpr std::int64_t kHourMs = 60 * kMinuteMs;

/// Whole milliseconds only, and few enough that sums cannot overflow.
std::optional<std::int64_t> partInMs(std::string_view number, std::int64_t unitMs) {
    const auto amount = number.find_first_not_of("0123456789.") == std::string_view::npos
                            ? Decimal::parse(number)
                            : std::nullopt;
    const auto product = amount ? amount->times(Decimal(unitMs)) : std::nullopt;
    return product && *product < Decimal(1'000'000'000'000'000) ? product->toInteger() : std::nullopt;
}

/// All three fields are required: "3:20" could be minutes or hours.
std::optional<Decimal> parseColonDuration(std::string_view text) {
    const auto parts = split(text, ':');
    if (parts.size() != 3 || text.find('.') < text.rfind(':')) {
        return std::nullopt;
    }
    const auto hours = partInMs(parts[0], kHourMs);
    const auto minutes = partInMs(parts[1], kMinuteMs);
    const auto seconds = partInMs(parts[2], kSecondMs);
    if (!hours || !minutes || !seconds || *minutes >= kHourMs || *seconds >= kMinuteMs) {
        return std::nullopt;
    }
    return Decimal(*hours + *minutes + *seconds);
}

std::optional<Decimal> parseUnitDuration(std::string_view text) {
    struct Unit {
        std::string_view name;
        std::int64_t ms;
    };
    // A name stands before any that it starts with.
    static constexpr auto units = std::to_array<Unit>({{"ms", 1},
                                                       {"min", kMinuteMs},
                                                       {"m", kMinuteMs},
                                                       {"h", kHourMs},
                                                       {"s", kSecondMs},
                                                       {"毫秒", 1},
                                                       {"分钟", kMinuteMs},
                                                       {"分", kMinuteMs},
                                                       {"小时", kHourMs},
                                                       {"时", kHourMs},
                                                       {"秒", kSecondMs}});
    std::int64_t total = 0;
    std::int64_t lastUnit = kHourMs + 1;
    do {
        const auto number = text.substr(0, text.find_first_not_of("0123456789."));
        text = trimmed(text.substr(number.size()));
        const auto unit =
            std::find_if(units.begin(), units.end(), [&](const Unit& u) { return text.starts_with(u.name); });
        const auto part =
            unit != units.end() && unit->ms < lastUnit ? partInMs(number, unit->ms) : std::nullopt;
        if (!part) {
            return std::nullopt;
        }
        total += *part;
        lastUnit = unit->ms;
        text = trimmed(text.substr(unit->name.size()));
    } while (!text.empty());
    return Decimal(total);
}

}  // namespace

std::optional<Decimal> parseDuration(std::string_view text) {
    if (const auto bare = Decimal::parse(text)) {
        return bare;
    }
    return text.find(':') != std::string_view::npos ? parseColonDuration(text)
                                                    : parseUnitDuration(lowerCase(text));
}

std::string formatDuration(std::int64_t milliseconds) {
    if (milliseconds < 0) {
        return std::to_string(milliseconds) + "ms";
    }
    std::string text;
    if (milliseconds >= kHourMs) {
        text += std::to_string(milliseconds / kHourMs) + "h";
    }
    if (milliseconds % kHourMs >= kMinuteMs) {
        text += std::to_string(milliseconds % kHourMs / kMinuteMs) + "m";
    }
    if (milliseconds % kMinuteMs != 0 || text.empty()) {
        text += valueText(static_cast<double>(milliseconds % kMinuteMs) / kSecondMs) + "s";
    }
    return text;
}

}  // namespace panelside
