#pragma once

#include "core/tuning/process_model.h"

namespace panelside::tuning {

/// The ideal form: kc (1 + 1 / (ti s) + td s). A time of zero switches its term off.
/// `kc` has the sign of the process gain, so it is negative for cooling.
struct PidSettings {
    double kc = 0;
    double ti = 0;
    double td = 0;
};

/// The derivative is taken to be filtered with td over this, as is usual.
inline constexpr double kDerivativeFilter = 10;

/// A speed multiplies the gain of a rule. At 1 it is as published.
inline constexpr double kGentlestSpeed = 0.25;
inline constexpr double kFastestSpeed = 1.4;

// Both need a dead time above zero.
/// Skogestad's PI rule. At speed 1, the closed loop's time constant equals the dead time.
PidSettings simc(const ProcessModel& model, double speed = 1);
/// Åström and Hägglund's PID rule.
PidSettings amigo(const ProcessModel& model, double speed = 1);

/// The error that moves the output by 100.
double proportionalBand(double kc);

}  // namespace panelside::tuning
