#pragma once

#include "core/tuning/control_loop.h"
#include "core/tuning/step_watch.h"
#include "core/tuning/way_back.h"

namespace panelside::tuning {

/// The latest reading of a point, or null.
using ReadingOf = std::function<const Reading*(std::string_view point)>;

/// Those that the limits' points hold; else the output's own range; else 0 and 100.
std::pair<double, double> outputLimits(const ControlLoop& loop, const Catalog& catalog,
                                       const ReadingOf& readingOf);
/// What a step test must read.
std::vector<std::string> watchedPoints(const ControlLoop& loop);
/// Whether a test with this step from `restingOutput` can start, as the readings stand.
Status checkStepTest(const ControlLoop& loop, const Catalog& catalog, const StepTestSettings& settings,
                     double restingOutput, const ReadingOf& readingOf);

/// A step test that is ready to be reviewed.
struct StepOrder {
    ControlLoop loop;
    StepTestSettings settings;
    double restingOutput = 0;
    WayBack way;
};

/// `mode` is the present one. The loop must have passed checkStepTest().
StepOrder orderStep(const ControlLoop& loop, const Catalog& catalog, const StepWatch& watch,
                    const Value& mode);
/// To manual, then the step. It needs consent, and checks everything again just before it is written.
Result<Plan> planStep(Driver& driver, const StepOrder& order, const Progress& progress = {});
bool isStepPlan(const Plan& plan);

}  // namespace panelside::tuning
