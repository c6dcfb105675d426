#pragma once

#include "core/base/error.h"
#include "core/tuning/process_model.h"

namespace panelside::tuning {

inline constexpr std::size_t kFewestFitSamples = 10;
inline constexpr std::size_t kMostFitSamples = 100'000;

struct ModelFit {
    ProcessModel model;
    /// What the rules work from: the model, with an assumed dead time where the samples show none.
    ProcessModel forRules;
    /// Of the differences between the data and the model.
    double rms = 0;
    /// The model's process value at the time of each sample.
    Signal curve;
    /// What limits the trust in it, such as errc::kTestTooShort.
    std::vector<Error> notices;
};

/// By least squares. Refuses data with no step, a gap, no response or a poor fit.
Result<ModelFit> fitModel(const StepData& data);

/// errc::kGapInStepData for a pause that is far longer than those around it.
Status checkForGaps(const Signal& signal, const Signal& input);

}  // namespace panelside::tuning
