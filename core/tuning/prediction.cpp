#include "core/tuning/prediction.h"

#include <algorithm>

namespace panelside::tuning {
namespace {

constexpr double kSettledShare = 0.02;
constexpr double kMostPredictionSteps = 30'000;

void addFigures(Prediction& prediction, double step, double interval) {
    for (const TimedValue& sample : prediction.value) {
        const double error = sample.value - step;
        prediction.largestError = std::max(prediction.largestError, std::abs(error));
        prediction.integratedError += std::abs(error) * interval;
        if (step != 0) {
            prediction.overshootPercent = std::max(prediction.overshootPercent, 100 * error / step);
        }
    }
    const double band = kSettledShare * (step != 0 ? std::abs(step) : prediction.largestError);
    double lastOutside = 0;
    for (const TimedValue& sample : prediction.value) {
        lastOutside = std::abs(sample.value - step) <= band ? lastOutside : sample.time;
    }
    if (lastOutside < 0.9 * prediction.value.back().time) {
        prediction.settlingTime = lastOutside;
    }
}

}  // namespace

Prediction predict(const ProcessModel& model, const PidSettings& pid, const Upset& upset) {
    const double lag = model.timeConstant;
    // A weak integral leaves a slow tail.
    const double tail =
        std::min(pid.ti * (1 + 1 / std::abs(pid.kc * model.gain)), 20 * (lag + model.deadTime));
    const double span = 4 * lag + 20 * model.deadTime + (pid.ti > 0 ? 6 * tail : 0);
    const double interval = std::max(std::min(lag, model.deadTime) / 100, span / kMostPredictionSteps);
    // Holding the output for an interval delays it by half of one already.
    const double delay = std::max(0.0, model.deadTime / interval - 0.5);
    const double filter = pid.td / kDerivativeFilter;
    const double approach = 1 - std::exp(-interval / lag);

    Prediction prediction;
    const auto inputAt = [&](double index) {
        return index < 0
                   ? 0
                   : prediction.output[static_cast<std::size_t>(index)].value - upset.output + upset.load;
    };
    double value = 0;
    double lastValue = 0;
    double slope = 0;
    double integral = upset.output;
    for (int i = 0; i * interval < span && std::abs(value) < 1e30; ++i) {
        const double error = upset.setpointStep - value;
        slope = (filter * slope + value - lastValue) / (filter + interval);
        const double wanted = integral + pid.kc * (error - pid.td * slope);
        const double output = std::max(upset.lowestOutput, std::min(wanted, upset.highestOutput));
        if (pid.ti > 0 && (wanted - output) * pid.kc * error <= 0) {
            integral += pid.kc * error * interval / pid.ti;
        }
        prediction.reachesLimit |= output != wanted;
        prediction.value.push_back({i * interval, value});
        prediction.output.push_back({i * interval, output});

        const double newer = i - std::floor(delay);
        const double input = std::lerp(inputAt(newer), inputAt(newer - 1), delay - std::floor(delay));
        lastValue = value;
        value += (model.gain * input - value) * approach;
    }
    addFigures(prediction, upset.setpointStep, interval);
    return prediction;
}

}  // namespace panelside::tuning
