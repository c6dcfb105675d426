#pragma once

#include "core/drivers/plan.h"
#include "core/tuning/control_loop.h"
#include "core/tuning/rules.h"

namespace panelside::tuning {

/// The numbers that a controller holds in P, I and D. Zero switches I or D off.
struct Terms {
    double p = 0;
    double i = 0;
    double d = 0;
};

Terms termsFor(const PidSettings& pid, const TermUnits& units);
/// `processGain` gives the direction. Nothing if P is not above zero, which means on/off control.
std::optional<PidSettings> settingsOf(const Terms& terms, const TermUnits& units, double processGain);

/// The edits that give the controller these settings. Refused while its units are an open question.
Result<std::vector<Edit>> editsFor(const PidSettings& pid, const ControlLoop& loop, const Catalog& catalog);

/// The nearest value that the point can hold, its range aside.
Decimal nearestValue(const Point& point, double number);

}  // namespace panelside::tuning
