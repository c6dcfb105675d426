#pragma once

#include <optional>

#include "core/base/bytes.h"
#include "core/base/civil_time.h"

namespace panelside::apb {

constexpr std::uint8_t toBcd(std::int64_t number) {
    return static_cast<std::uint8_t>(number / 10 * 16 + number % 10);
}

constexpr std::optional<int> fromBcd(unsigned byte) {
    return byte / 16 > 9 || byte % 16 > 9 ? std::nullopt
                                          : std::optional(static_cast<int>(byte / 16 * 10 + byte % 16));
}

/// From hh mm ss.
inline std::optional<TimeOfDay> timeFromBcd(ByteView bytes) {
    const auto hour = fromBcd(bytes[0]);
    const auto minute = fromBcd(bytes[1]);
    const auto second = fromBcd(bytes[2]);
    if (!hour || !minute || !second || *hour > 23 || *minute > 59 || *second > 59) {
        return std::nullopt;
    }
    return TimeOfDay(*hour * 3600 + *minute * 60 + *second);
}

inline Bytes timeToBcd(TimeOfDay time) {
    return {toBcd(time.count() / 3600), toBcd(time.count() / 60 % 60), toBcd(time.count() % 60)};
}

/// From YY MM DD. A byte that is no BCD gives a part that is not ok().
inline Date dateFromBcd(int century, ByteView bytes) {
    constexpr int noYear = -32768;
    const auto year = fromBcd(bytes[0]);
    return std::chrono::year(year ? 100 * century + *year : noYear) / fromBcd(bytes[1]).value_or(0) /
           fromBcd(bytes[2]).value_or(0);
}

inline Bytes dateToBcd(Date date) {
    return {toBcd(int(date.year()) % 100), toBcd(unsigned(date.month())), toBcd(unsigned(date.day()))};
}

}  // namespace panelside::apb
