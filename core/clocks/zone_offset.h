#pragma once

#include <chrono>
#include <optional>

#include "core/base/time_zone.h"

namespace panelside {

/// By how many hours a clock is off, ahead or behind, if that is just what lies between two time zones or
/// between summer and winter time: whole hours, or from 1.5 on half ones, give or take some drift.
std::optional<double> zoneHoursIn(std::chrono::milliseconds offset);

/// Whether the zone's clocks were put both forward and back in the year around this time.
bool hasDaylightSaving(const TimeZone& zone, UtcTime time);

}  // namespace panelside
