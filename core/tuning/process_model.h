#pragma once

#include <string>
#include <vector>

namespace panelside::tuning {

/// One lag and a dead time: gain * e^(-deadTime s) / (timeConstant s + 1).
struct ProcessModel {
    double gain = 1;
    double timeConstant = 1;
    double deadTime = 0;
};

struct TimedValue {
    double time = 0;
    double value = 0;
};
/// In order of time.
using Signal = std::vector<TimedValue>;

/// What went into the process and what came out. The two need not share their times.
struct StepData {
    /// The controller's output. Each value holds until the next, and the first has always held.
    Signal input;
    /// The process value.
    Signal output;
};

/// The response of a model with a gain of 1 to the input's changes, at the times of `at`.
std::vector<double> unitResponse(const Signal& input, double timeConstant, double deadTime, const Signal& at);

/// For people and for facts: "0.364", "139", "12300". Never with an exponent.
std::string figureText(double number, int significantDigits = 3);

}  // namespace panelside::tuning
