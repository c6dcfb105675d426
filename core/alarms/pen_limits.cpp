#include <nlohmann/json.hpp>

#include "core/alarms/alarm_settings.h"
#include "core/files/json_view.h"
#include "core/trends/trend_settings.h"

namespace panelside {
namespace {

/// A point may have had other limits on other pages. Each becomes a level of its own.
void addPenLimit(AlarmRules& rules, AlarmKey key, double limit) {
    while (rules.contains(key) && rules[key].limit != limit && key.level < kMostAlarmLevels) {
        ++key.level;
    }
    rules.emplace(key, AlarmRule{.key = key, .limit = limit});
}

/// Returns whether it had any.
bool takePenLimits(Json& pen, AlarmRules& rules) {
    const auto found = readJson(std::make_shared<const Json>(pen), [](const JsonView& view) {
        const auto limit = [&](std::string_view name) {
            const auto member = view.find(name);
            return member ? std::optional(member->number()) : std::nullopt;
        };
        return std::pair(
            AlarmKey{static_cast<int>(view["device"].integer(1, INT32_MAX)), view["point"].text()},
            AlarmLimits{limit("low"), limit("high")});
    });
    if (!found) {
        return false;
    }
    const auto& [key, limits] = *found;
    if (key.point.empty() || (limits.low && limits.high && *limits.low >= *limits.high)) {
        return false;
    }
    if (limits.low) {
        addPenLimit(rules, {key.device, key.point, AlarmKind::Low}, *limits.low);
    }
    if (limits.high) {
        addPenLimit(rules, {key.device, key.point, AlarmKind::High}, *limits.high);
    }
    return pen.erase("low") + pen.erase("high") > 0;
}

}  // namespace

void movePenLimitsToAlarms(std::map<std::string, std::string>& sections) {
    const auto section = [&](const char* name) { return sections.contains(name) ? sections[name] : ""; };
    Json trends = Json::parse(section(kTrendsSection), nullptr, false);
    auto rules = parseAlarmRules(section(kAlarmsSection));
    if (!rules || !trends.contains("pages")) {
        return;
    }
    bool hasMoved = false;
    for (Json& page : trends["pages"]) {
        if (page.contains("pens")) {
            for (Json& pen : page["pens"]) {
                hasMoved = takePenLimits(pen, *rules) || hasMoved;
            }
        }
    }
    if (hasMoved) {
        sections[kTrendsSection] = trends.dump();
        sections[kAlarmsSection] = alarmRulesJson(*rules);
    }
}

}  // namespace panelside
