#pragma once

#include <functional>

#include "core/base/civil_time.h"
#include "core/base/clock.h"

namespace panelside {

/// How far a wall clock is ahead of UTC at a given time, daylight saving included. Any thread may call it.
using TimeZone = std::function<std::chrono::milliseconds(UtcTime)>;
using PreciseCivilTime = std::chrono::local_time<std::chrono::milliseconds>;

/// The zone that this computer is set to.
TimeZone localZone();
TimeZone fixedZone(std::chrono::milliseconds offset);

PreciseCivilTime civilTimeIn(const TimeZone& zone, UtcTime time);

}  // namespace panelside
