#pragma once

#include "core/drivers/plan.h"
#include "core/trends/history.h"

namespace panelside {

/// A mark for each step that reached the device, or may have. One without a read-back gets the time `now`.
std::vector<Mark> marksOfWrites(const ChangeReport& report, int device, UtcTime now);

}  // namespace panelside
