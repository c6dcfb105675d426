#pragma once

#include "core/trends/history.h"

namespace panelside {

/// How a measurement followed a step of its setpoint. The step's size is from `initial` to `target`.
struct StepResponse {
    UtcTime stepTime;
    /// The measurement when the step came.
    double initial = 0;
    double target = 0;
    /// How far the measurement went past the target, in its unit and as a percentage of the step.
    double overshoot = 0;
    double overshootPercent = 0;
    /// From 10 % to 90 % of the step. Nothing if 90 % was not reached.
    std::optional<Millis> riseTime;
    /// From the step until the measurement stays within 2 % of it around the target. Nothing if it is
    /// outside at any time in the last tenth.
    std::optional<Millis> settlingTime;
    /// The target less the measurement's mean over the last tenth of the time after the step.
    double remainingError = 0;
};

/// Takes the largest change of the setpoint in the range, and follows it until the next change or the
/// range's end. Refuses a response with a gap, in which the peak may be hidden.
Result<StepResponse> analyseStep(History& history, const SeriesKey& measurement, const SeriesKey& setpoint,
                                 TimeRange range);

}  // namespace panelside
