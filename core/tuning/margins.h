#pragma once

#include <optional>

#include "core/tuning/rules.h"

namespace panelside::tuning {

/// How far a loop is from swinging.
struct Margins {
    /// The largest 1 / |1 + L|. Up to 1.6 is robust, and above 2 is not.
    double peakSensitivity = 1;
    /// Nothing if the phase never reaches -180°.
    std::optional<double> gain;
    /// In degrees. Nothing if the loop's gain never falls through 1.
    std::optional<double> phase;
    bool isStable = true;
};

Margins marginsOf(const ProcessModel& model, const PidSettings& pid);

}  // namespace panelside::tuning
