#pragma once

#include "core/alarms/alarm.h"
#include "core/files/json_view.h"

namespace panelside {

/// A rule as projects, profiles and the log hold it. Throws JsonFault, so it runs inside readJson.
AlarmRule readAlarmRule(const JsonView& view);
Json alarmRuleJson(const AlarmRule& rule);

Json alarmTextJson(const Text& text);

}  // namespace panelside
