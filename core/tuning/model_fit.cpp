#include "core/tuning/model_fit.h"

#include <algorithm>
#include <cmath>

#include "core/tuning/errors.h"
#include "core/tuning/model_search.h"
#include "core/tuning/sensor_faults.h"

namespace panelside::tuning {
namespace {

/// What the model leaves unexplained, noise aside, as a share of the movement that it explains.
constexpr double kWorstMisfit = 0.3;
/// Until then a response is nearly a straight line, which shows only gain / time constant.
constexpr double kFewestTimeConstants = 1.5;

Signal changesOf(Signal input) {
    const auto isSame = [](const TimedValue& a, const TimedValue& b) { return a.value == b.value; };
    input.erase(std::unique(input.begin(), input.end(), isSame), input.end());
    return input;
}

/// A controller in auto keeps moving its output a little. The process rests on the mean of that, and not on
/// the value with which the data happens to begin.
Signal withQuietLeadIn(Signal changes) {
    constexpr int manyChanges = 8;
    const auto rangeOf = [](auto first, auto last) {
        const auto [low, high] = std::ranges::minmax_element(first, last, {}, &TimedValue::value);
        return high->value - low->value;
    };
    const double range = changes.empty() ? 0 : rangeOf(changes.begin(), changes.end());
    const auto last = std::ranges::adjacent_find(changes, [&](const TimedValue& a, const TimedValue& b) {
        return std::abs(b.value - a.value) > range / 3;
    });
    if (last == changes.end() || last - changes.begin() < manyChanges || last->time == changes.front().time ||
        rangeOf(changes.begin(), last + 1) > range / 2) {
        return changes;
    }
    double sum = 0;
    for (auto change = changes.begin(); change <= last; ++change) {
        sum += change->value * (std::next(change)->time - change->time);
    }
    changes.front().value = sum / (std::next(last)->time - changes.front().time);
    changes.erase(changes.begin() + 1, last + 1);
    return changes;
}

/// As a variance. Noise differs from one sample to the next, and a wrong shape hardly does.
double noiseOf(const Trial& trial, const Signal& output) {
    double noise = 0;
    for (std::size_t i = 1; i < output.size(); ++i) {
        const double jump = output[i].value - output[i - 1].value - (trial.curve[i] - trial.curve[i - 1]);
        noise += jump * jump / (2 * static_cast<double>(output.size() - 1));
    }
    return noise;
}

/// The level at rest is taken as measured: left free, it would absorb what the model's shape gets wrong, and
/// shift the gain. It is fitted where only noise is left, where only noise parts it from the measurement, or
/// where that fits far better.
Trial steadyTrial(const Signal& changes, const Signal& output, const Trial& free) {
    std::vector<double> atRest;
    for (std::size_t i = 0; output[i].time <= changes[1].time; ++i) {
        atRest.push_back(output[i].value);
    }
    const double noise = noiseOf(free, output);
    if (atRest.empty() || free.meanSquare < 1.2 * noise ||
        std::abs(meanOf(atRest) - free.level) < 2 * std::sqrt(noise / static_cast<double>(atRest.size()))) {
        return free;
    }
    Trial measured = bestTrial(changes, output, {meanOf(atRest)});
    if (free.meanSquare < measured.meanSquare / 4) {
        return free;
    }
    return measured;
}

Status checkQuality(const Trial& trial, const Signal& output) {
    const double noise = noiseOf(trial, output);
    const double explained = covarianceOf(trial.curve, trial.curve);
    const double misfit = std::max(0.0, trial.meanSquare - noise);
    if (trial.model.gain == 0 || (explained <= noise && misfit <= noise)) {
        return fail(errc::kNoResponse);
    }
    // The estimate of the noise is itself uncertain.
    const double doubt = 2 * noise / std::sqrt(static_cast<double>(output.size()));
    if (!(misfit - doubt <= kWorstMisfit * kWorstMisfit * explained)) {
        return fail(errc::kPoorFit, {{"percent", figureText(100 * std::sqrt(misfit / explained), 2)},
                                     {"limit", figureText(100 * kWorstMisfit, 2)}});
    }
    return {};
}

Status checkStepData(const StepData& data, const Signal& changes) {
    const Signal& output = data.output;
    if (std::max(output.size(), data.input.size()) > kMostFitSamples) {
        return fail(errc::kTooManyToFit, {{"limit", kMostFitSamples}});
    }
    if (output.size() >= kFewestFitSamples && changes.size() < 2) {
        return fail(errc::kNoOutputStep);
    }
    const auto count = static_cast<std::size_t>(std::ranges::count_if(output, [&](const TimedValue& sample) {
        return changes.size() < 2 || sample.time > changes[1].time;
    }));
    if (count < kFewestFitSamples || usualInterval(output) == 0) {
        return fail(errc::kTooFewToFit, {{"count", count}, {"limit", kFewestFitSamples}});
    }
    if (changesOf(output).size() < 2) {
        return fail(errc::kNoResponse);
    }
    return checkForGaps(output, changes);
}

void addCaveats(ModelFit& fit, double observed, double interval) {
    const ProcessModel& model = fit.model;
    if (observed - model.deadTime < kFewestTimeConstants * model.timeConstant) {
        fit.notices.push_back({errc::kTestTooShort, {{"observed", figureText(observed)}}});
    }
    if (model.timeConstant < interval / 2) {
        fit.notices.emplace_back(errc::kLagUnseen);
    }
    // With no dead time, both rules would give an infinite gain.
    if (model.deadTime < 0.9 * interval) {
        fit.forRules.deadTime = std::max(interval, std::min(model.timeConstant, observed) / 20);
        fit.notices.push_back({errc::kDeadTimeUnseen, {{"assumed", figureText(fit.forRules.deadTime)}}});
    }
}

}  // namespace

Status checkForGaps(const Signal& signal, const Signal& input) {
    constexpr std::size_t neighbours = 10;
    constexpr double manyIntervals = 8;
    const auto meanInterval = [&](std::size_t first, std::size_t last) {
        return first == last ? 0
                             : (signal[last].time - signal[first].time) / static_cast<double>(last - first);
    };
    const auto inputAt = [&](double time) {
        const auto after = std::ranges::upper_bound(input, time, {}, &TimedValue::time);
        return after == input.begin() ? after->value : std::prev(after)->value;
    };
    for (std::size_t i = 1; i < signal.size(); ++i) {
        const double from = signal[i - 1].time;
        const double to = signal[i].time;
        const double around = std::max(meanInterval(i - 1 - std::min(i - 1, neighbours), i - 1),
                                       meanInterval(i, std::min(i + neighbours, signal.size() - 1)));
        const double start = signal.front().time;
        // A short one matters only if it hides when the step came.
        if (to - from > manyIntervals * around && (to - from > (signal.back().time - start) / 100 ||
                                                   (!input.empty() && inputAt(from) != inputAt(to)))) {
            return fail(errc::kGapInStepData,
                        {{"from", figureText(from - start)}, {"to", figureText(to - start)}});
        }
    }
    return {};
}

Result<ModelFit> fitModel(const StepData& data) {
    const Signal changes = withQuietLeadIn(changesOf(data.input));
    Signal output = data.output;
    const Signal strays = takeStrays(output, changes.size() < 2 ? HUGE_VAL : changes[1].time);
    if (const Status usable = checkStepData({data.input, output}, changes); !usable) {
        return fail(usable.error());
    }
    ModelFit fit;
    if (!strays.empty()) {
        fit.notices.push_back({errc::kStraysLeftOut,
                               {{"count", strays.size()}, {"value", figureText(strays.front().value, 4)}}});
    }
    const Trial free = bestTrial(changes, output, {});
    Trial trial = steadyTrial(changes, output, free);
    // Only samples from before the first step, or further steps, can tell a drift from the response.
    if (changes.size() > 3 || output[kFewestFitSamples - 1].time < changes[1].time) {
        const double spread = covarianceOf(trial.curve, trial.curve);
        if (Trial unsteady = bestTrial(changes, output, {.isUnsteady = true});
            unsteady.meanSquare < free.meanSquare / 6 && free.meanSquare > 1e-4 * spread) {
            trial = std::move(unsteady);
            fit.notices.emplace_back(errc::kUnsteadyStart);
        }
    }
    if (const Status good = checkQuality(trial, output); !good) {
        return fail(good.error());
    }
    const double interval = usualInterval(output);
    fit.model = trial.model;
    if (fit.model.deadTime < interval / 1000) {
        fit.model.deadTime = 0;
    }
    fit.forRules = fit.model;
    fit.rms = std::sqrt(trial.meanSquare);
    for (std::size_t i = 0; i < output.size(); ++i) {
        fit.curve.push_back({output[i].time, trial.curve[i]});
    }
    if (const auto end = cutOffAt(output, fit.model.timeConstant)) {
        fit.notices.push_back({errc::kResponseCutOff, {{"value", figureText(*end, 4)}}});
    }
    addCaveats(fit, output.back().time - changes[1].time, interval);
    return fit;
}

}  // namespace panelside::tuning
