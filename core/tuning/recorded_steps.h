#pragma once

#include "core/trends/history.h"
#include "core/tuning/process_model.h"

namespace panelside::tuning {

/// In seconds from the first process value. A gap in either is refused.
Result<StepData> recordedSteps(History& history, const SeriesKey& input, const SeriesKey& output,
                               TimeRange range);

}  // namespace panelside::tuning
