#include "core/tuning/margins.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace panelside::tuning {
namespace {

struct LoopResponse {
    double magnitude;
    /// Not wrapped, so it goes on falling with the dead time.
    double phase;
};

LoopResponse loopResponseAt(const ProcessModel& model, const PidSettings& pid, double frequency) {
    const std::complex<double> s(0, frequency);
    const auto terms = 1.0 + (pid.ti > 0 ? 1.0 / (pid.ti * s) : std::complex<double>()) +
                       pid.td * s / (1.0 + pid.td / kDerivativeFilter * s);
    const auto lag = 1.0 + model.timeConstant * s;
    return {std::abs(pid.kc * model.gain) * std::abs(terms) / std::abs(lag),
            std::arg(terms) - std::arg(lag) - frequency * model.deadTime};
}

}  // namespace

Margins marginsOf(const ProcessModel& model, const PidSettings& pid) {
    constexpr int steps = 4000;
    constexpr double pi = std::numbers::pi;
    const double lowest = 1e-4 / std::max({model.timeConstant, model.deadTime, pid.ti});
    const double highest = model.deadTime > 0 ? 30 / model.deadTime : 1e4 / model.timeConstant;
    Margins margins;
    LoopResponse before = loopResponseAt(model, pid, lowest);
    for (int i = 1; i <= steps; ++i) {
        const LoopResponse now =
            loopResponseAt(model, pid, lowest * std::pow(highest / lowest, i / double(steps)));
        margins.peakSensitivity =
            std::max(margins.peakSensitivity, 1 / std::abs(1.0 + std::polar(now.magnitude, now.phase)));
        if (before.magnitude >= 1 && now.magnitude < 1) {
            const double share = (before.magnitude - 1) / (before.magnitude - now.magnitude);
            const double margin = 180 + std::lerp(before.phase, now.phase, share) * 180 / pi;
            margins.phase = std::min(margins.phase.value_or(margin), margin);
        }
        // At -180°, -540° and so on: much derivative action can make a later one the worst.
        if (const double turn = 2 * pi * std::floor((before.phase + pi) / (2 * pi)) - pi; now.phase < turn) {
            const double share = (before.phase - turn) / (before.phase - now.phase);
            const double margin = 1 / std::lerp(before.magnitude, now.magnitude, share);
            margins.gain = std::min(margins.gain.value_or(margin), margin);
        }
        before = now;
    }
    margins.isStable = pid.kc * model.gain > 0 && margins.gain.value_or(2) > 1;
    return margins;
}

}  // namespace panelside::tuning
