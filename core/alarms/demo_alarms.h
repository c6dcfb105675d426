#pragma once

#include "core/alarms/alarm_log.h"

namespace panelside {

/// Logs what a high or low alarm would have logged of the demo's made-up samples before `end`.
Status logDemoCrossings(History& history, const AlarmRule& rule, const AlarmSubject& subject, UtcTime end);

}  // namespace panelside
