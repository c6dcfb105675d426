#pragma once

#include <set>

#include "core/trends/axis_scale.h"
#include "core/trends/history.h"

namespace panelside {

inline constexpr std::size_t kMostPens = 12;
inline constexpr std::size_t kMostTrendPages = 200;
inline constexpr Millis kShortestPenPeriod{100};
inline constexpr Millis kLongestPenPeriod = std::chrono::hours(1);
inline constexpr int kMostKeptDays = 3650;

struct PenConfig {
    int device = 0;
    std::string point;
    Millis period{1000};
    bool secondAxis = false;
    /// Without one, the axis is what suits the point.
    std::optional<AxisRange> axis;

    SeriesKey key() const { return {device, point}; }
    bool operator==(const PenConfig&) const = default;
};

struct TrendPage {
    /// Empty for a device's own page that was not renamed: it goes by the device's name.
    std::string name;
    /// The device that the page came with, or 0.
    int device = 0;
    std::vector<PenConfig> pens;

    /// Adds the pen, or replaces the one for its point.
    Status put(const PenConfig& pen);
    bool operator==(const TrendPage&) const = default;
};

/// The project's "trends" section. Every pen of every page is recorded.
struct TrendSettings {
    std::vector<TrendPage> pages;
    /// Devices that have been given their own page, so that a deleted one stays deleted.
    std::set<int> offered;
    /// 0 keeps everything.
    int keepDays = 0;

    /// `ownPens` has every device of the project, with the pens that its profile suggests, if any.
    void followDevices(const std::map<int, std::vector<PenConfig>>& ownPens);
    /// A point on several pages is read once, at the shortest of its periods.
    std::map<SeriesKey, Millis> periods() const;
    bool operator==(const TrendSettings&) const = default;
};

inline constexpr const char* kTrendsSection = "trends";

/// No text gives the defaults.
Result<TrendSettings> parseTrendSettings(std::string_view json);
std::string trendSettingsJson(const TrendSettings& settings);

}  // namespace panelside
