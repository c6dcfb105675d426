#pragma once

#include "core/changes/plan_log.h"

namespace panelside {

/// Sends the steps in one request, once, and finds out by reading what became of each. `lendLine` is called
/// while the device is given time to show a value.
StepResults writeAndVerify(Driver& driver, std::span<Step> steps, const std::function<void()>& lendLine);

}  // namespace panelside
