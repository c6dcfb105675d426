#pragma once

#include <map>

#include "core/base/strings.h"
#include "core/files/json_view.h"
#include "core/modbus/link_config.h"
#include "core/points/point.h"
#include "core/points/read_planner.h"

namespace panelside {

inline constexpr std::string_view kProfileFormat = "panelside-profile";
inline constexpr int kProfileVersion = 1;
inline constexpr std::size_t kMaxProfilePoints = 50'000;
/// From this many points on, work on all of them takes long enough to be felt.
inline constexpr std::size_t kLongList = 3'000;

/// The settings that the engineer has given, by key. Giving one confirms an open question.
using Settings = std::map<std::string, std::string, NameLess>;

struct SettingOption {
    std::string key;
    Text label;
};

/// One of `options`; without options, a number from `min` to `max`, or any text if they are equal.
struct SettingSpec {
    std::string key;
    Text label;
    Text help;
    std::string defaultValue;
    std::vector<SettingOption> options;
    int min = 0;
    int max = 0;
    /// The manual leaves it unsaid: reads are unconfirmed and writes refused until it is answered.
    bool isOpenQuestion = false;
    /// Points whose candidate readings let the engineer tell the answers apart.
    std::vector<std::string> evidence;

    /// The value in its own spelling, if it is allowed.
    std::optional<std::string> accept(std::string_view value) const;
};

struct TrendPen {
    std::string point;
    bool secondAxis = false;
};

/// What can be said of a device type as data. docs/profiles.md describes the file.
struct Profile {
    std::string id;
    Text name;
    /// The medium, framing and serial settings from the manual.
    LinkConfig link;
    int minUnit = 0;
    int maxUnit = 255;

    /// Empty means every standard function.
    std::vector<std::uint8_t> functions;
    ReadLimits readLimits;
    int maxWriteRegisters = modbus::kMaxWriteRegisters;
    /// Whether raw points may share a request; not where a manual fixes the requests.
    bool mergesRawPoints = true;
    modbus::Pacing pacing;
    modbus::Quirks quirks;
    /// Never written, by any route.
    std::vector<modbus::Range> forbidden;

    std::vector<SettingSpec> settings;
    /// Ids of the window's tabs, in order.
    std::vector<std::string> panels;
    /// The pens of the device's own trend page.
    std::vector<TrendPen> trend;
    /// A cheap point that shows whether the device answers.
    std::string heartbeat;
    /// Points that tell this unit from another, such as a version.
    std::vector<std::string> identity;

    /// The whole file, from which the points are made for given settings.
    JsonPtr document;

    bool supports(std::uint8_t functionCode) const;
    const SettingSpec* findSetting(std::string_view key) const;
    /// The given value, or else the default.
    std::string setting(const Settings& given, std::string_view key) const;
};

using ProfilePtr = std::shared_ptr<const Profile>;

/// Also checks that the points can be made with the default settings.
Result<ProfilePtr> parseProfile(std::string_view json);
/// Leaves that check to makePoints, for profiles that the tests have checked.
Result<ProfilePtr> parseTrustedProfile(std::string_view json);
Result<ProfilePtr> readTrustedProfile(const Result<JsonPtr>& document);

Result<std::vector<Point>> makePoints(const Profile& profile, const Settings& settings);

/// A string, or an object with "en" and "zh".
Text readText(const JsonView& view);
Text readTextOf(const JsonView& object, std::string_view key);

/// A file of resources/profiles, compiled in. Empty if there is none.
std::string_view builtInProfileText(std::string_view id);

}  // namespace panelside
