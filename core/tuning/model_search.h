#pragma once

#include <optional>

#include "core/tuning/process_model.h"

// The least-squares search behind fitModel, which judges the data and the result.
namespace panelside::tuning {

struct Trial {
    ProcessModel model;
    std::vector<double> curve;
    double meanSquare = 0;
    double level = 0;
};

/// Where the process stood before the first step.
struct Start {
    /// Fitted unless it is given.
    std::optional<double> level;
    /// Adds the decay of whatever moved the process before the data began.
    bool isUnsteady = false;
};

/// `changes` holds the input's first value, and at least one step.
Trial bestTrial(const Signal& changes, const Signal& output, const Start& before);

double meanOf(const std::vector<double>& values);
double covarianceOf(const std::vector<double>& a, const std::vector<double>& b);
/// The median of those that are not zero.
double usualInterval(const Signal& signal);

}  // namespace panelside::tuning
