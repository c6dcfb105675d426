#pragma once

#include <map>

#include "core/alarms/alarm.h"
#include "core/base/error.h"

namespace panelside {

class Catalog;
struct Profile;

inline constexpr const char* kAlarmsSection = "alarms";
inline constexpr std::size_t kMostAlarmRules = 10'000;

using AlarmRules = std::map<AlarmKey, AlarmRule>;

/// The project's section: the rules that the engineer has set. No text gives none.
Result<AlarmRules> parseAlarmRules(std::string_view json);
std::string alarmRulesJson(const AlarmRules& rules);

/// Turns the limits that an earlier release kept with the trend pens into alarms. Limits that make no sense
/// stay where they are, for the check of that section to refuse.
void movePenLimitsToAlarms(std::map<std::string, std::string>& sections);

/// The profile's "alarms", with device 0.
Result<std::vector<AlarmRule>> profileAlarms(const Profile& profile);

/// What holds with nothing set: each device's offline alarm and its profile's alarms, recording failed, and
/// no value for each point that an alarm of `set` or of a profile depends on.
AlarmRules standardRules(const std::vector<const Catalog*>& devices, const AlarmRules& set);
/// The standard rules, and over them those of `set` whose device exists.
AlarmRules rulesInForce(const std::vector<const Catalog*>& devices, const AlarmRules& set);

/// The first level's, where enabled.
AlarmLimits limitsIn(const AlarmRules& rules, int device, const std::string& point);
/// Whether the device has the rule's points, and they can be judged so.
Status checkRule(const AlarmRule& rule, const Catalog& device);
/// Refuses a low limit that is not below the high one of its level.
Status checkLimits(const AlarmRules& rules, const AlarmKey& key);
bool canCarryAlarm(const Point& point);

}  // namespace panelside
