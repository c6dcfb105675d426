#pragma once

#include "app/cli/target.h"
#include "core/base/time_zone.h"

namespace panelside::cli {

QCommandLineOption zoneOption();
/// Where "now" is meant: --zone, else the project's choice, else this computer's zone.
Result<TimeZone> zoneFrom(const Invocation& call, const std::optional<Project>& project);

}  // namespace panelside::cli
