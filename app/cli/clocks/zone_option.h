#pragma once

#include "app/cli/target.h"
#include "core/base/time_zone.h"
#include "core/drivers/plan.h"

namespace panelside::cli {

QCommandLineOption zoneOption();
/// Where "now" is meant: --zone, else the project's choice, else this computer's zone, which is empty.
Result<std::string> zoneNameFrom(const Invocation& call, const std::optional<Project>& project);
Result<TimeZone> zoneFrom(const Invocation& call, const std::optional<Project>& project);
/// Tells if the step sets a clock to "now", and so moves it by as much as lies between two zones.
void warnOfZoneJump(const Step& step);

}  // namespace panelside::cli
