#pragma once

#include <map>

#include "core/base/error.h"
#include "core/trends/samples.h"

namespace panelside {

inline constexpr const char* kShiftsSection = "shifts";
inline constexpr std::size_t kMostShifts = 6;

/// By the site's wall clock, every day. An end that is not after the start is on the next day.
struct Shift {
    /// May be empty.
    std::string name;
    std::chrono::minutes start{};
    std::chrono::minutes end{};

    std::chrono::minutes length() const {
        return end > start ? end - start : end - start + std::chrono::days(1);
    }
    /// Its name, or else "22:00–06:00".
    std::string title() const;
    bool operator==(const Shift&) const = default;
};

/// The project's "shifts" section.
struct ShiftSettings {
    /// A day begins with the first.
    std::vector<Shift> shifts{{{}, std::chrono::hours(6), std::chrono::hours(14)},
                              {{}, std::chrono::hours(14), std::chrono::hours(22)},
                              {{}, std::chrono::hours(22), std::chrono::hours(6)}};
    /// An IANA name. Empty if none was chosen.
    std::string zone;
    /// What the engineer has said of a point: that it is a counter, or that a device's counter is not wanted.
    std::map<SeriesKey, bool> counted;

    bool operator==(const ShiftSettings&) const = default;
};

/// Shifts may leave time between them, but must not overlap.
Status checkShifts(const std::vector<Shift>& shifts);

/// No text gives the defaults.
Result<ShiftSettings> parseShiftSettings(std::string_view json);
std::string shiftSettingsJson(const ShiftSettings& settings);

}  // namespace panelside
