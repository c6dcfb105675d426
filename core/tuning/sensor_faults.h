#pragma once

#include <optional>

#include "core/tuning/process_model.h"

// What a sensor or a logger does to a step response, and least squares would take for the process.
namespace panelside::tuning {

/// Removes and returns a few samples far off their neighbours, such as a fault code or the 0 of a failed
/// read.
Signal takeStrays(Signal& output, double firstStep);

/// The extreme value at which the response stops far more abruptly than a lag of `timeConstant` can.
std::optional<double> cutOffAt(const Signal& output, double timeConstant);

}  // namespace panelside::tuning
