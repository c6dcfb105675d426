#pragma once

#include <cmath>
#include <optional>

#include "core/tuning/rules.h"

namespace panelside::tuning {

/// What happens at time zero to a loop that was at rest.
struct Upset {
    double setpointStep = 0;
    /// Added to the controller's output, as an open door takes some of the heat.
    double load = 0;
    /// The output at rest, and its limits.
    double output = 0;
    double lowestOutput = -HUGE_VAL;
    double highestOutput = HUGE_VAL;
};

struct Prediction {
    /// The process value less the one at rest.
    Signal value;
    Signal output;
    /// Past the new setpoint, as a percentage of the step.
    double overshootPercent = 0;
    double largestError = 0;
    /// Until the error stays within 2 % of the step, or of the largest error after a load. Nothing if never.
    std::optional<double> settlingTime;
    double integratedError = 0;
    bool reachesLimit = false;
};

/// For a controller that takes its derivative from the process value, and rests its integral at a limit.
Prediction predict(const ProcessModel& model, const PidSettings& pid, const Upset& upset);

}  // namespace panelside::tuning
