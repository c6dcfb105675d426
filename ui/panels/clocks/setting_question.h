#pragma once

#include <QString>
#include <vector>

#include "core/base/time_zone.h"

namespace panelside {

class PlantClocks;

/// What is asked before these devices' clocks are set: to which zone's time, and how far each will jump.
QString settingQuestion(const PlantClocks& clocks, const std::vector<int>& deviceIds, const TimeZone& zone);

}  // namespace panelside
