#include "core/tuning/model_fit.h"

#include <numeric>
#include <optional>

#include "core/tuning/errors.h"
#include "core/tuning/sensor_faults.h"
#include "core/tuning/simplex.h"

namespace panelside::tuning {
namespace {

/// What the model leaves unexplained, noise aside, as a share of the movement that it explains.
constexpr double kWorstMisfit = 0.3;
/// Until then a response is nearly a straight line, which shows only gain / time constant.
constexpr double kFewestTimeConstants = 1.5;

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double covarianceOf(const std::vector<double>& a, const std::vector<double>& b) {
    const double meanA = meanOf(a);
    const double meanB = meanOf(b);
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        sum += (a[i] - meanA) * (b[i] - meanB);
    }
    return sum / static_cast<double>(a.size());
}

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

Signal thinned(const Signal& signal, std::size_t most) {
    Signal kept;
    for (std::size_t i = 0; i < signal.size(); i += (signal.size() + most - 1) / most) {
        kept.push_back(signal[i]);
    }
    return kept;
}

/// The median of those that are not zero.
double usualInterval(const Signal& signal) {
    std::vector<double> intervals;
    for (std::size_t i = 1; i < signal.size(); ++i) {
        if (signal[i].time > signal[i - 1].time) {
            intervals.push_back(signal[i].time - signal[i - 1].time);
        }
    }
    std::ranges::sort(intervals);
    return intervals.empty() ? 0 : intervals[intervals.size() / 2];
}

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

/// Level and gain enter linearly, so for a given lag and dead time their best values follow at once.
class Projection {
public:
    Projection(const Signal& changes, Signal output, const Start& start)
        : changes_(changes), output_(std::move(output)), start_(start) {
        for (const TimedValue& sample : output_) {
            measured_.push_back(sample.value);
        }
    }

    Trial at(double timeConstant, double deadTime) const {
        std::vector<double> curve = unitResponse(changes_, timeConstant, deadTime, output_);
        double own = covarianceOf(curve, curve);
        double shared = covarianceOf(curve, measured_);
        if (start_.level) {
            const double mean = meanOf(curve);
            own += mean * mean;
            shared += mean * (meanOf(measured_) - *start_.level);
        }
        double gain = own > 0 ? shared / own : 0;
        double remnant = 0;
        std::vector<double> decay(curve.size());
        if (start_.isUnsteady) {
            std::ranges::transform(output_, decay.begin(), [&](const TimedValue& sample) {
                return std::exp((output_.front().time - sample.time) / timeConstant);
            });
            const double ownDecay = covarianceOf(decay, decay);
            const double cross = covarianceOf(curve, decay);
            const double sharedDecay = covarianceOf(decay, measured_);
            if (const double determinant = own * ownDecay - cross * cross;
                determinant > 1e-9 * own * ownDecay) {
                gain = (shared * ownDecay - sharedDecay * cross) / determinant;
                remnant = (sharedDecay * own - shared * cross) / determinant;
            }
        }
        const double level =
            start_.level.value_or(meanOf(measured_) - gain * meanOf(curve) - remnant * meanOf(decay));
        double sum = 0;
        for (std::size_t i = 0; i < curve.size(); ++i) {
            curve[i] = level + gain * curve[i] + remnant * decay[i];
            sum += (curve[i] - measured_[i]) * (curve[i] - measured_[i]);
        }
        return {{gain, timeConstant, deadTime},
                std::move(curve),
                sum / static_cast<double>(measured_.size()),
                level};
    }

private:
    const Signal& changes_;
    Signal output_;
    Start start_;
    std::vector<double> measured_;
};

/// A coarse grid finds the valleys, of which repeated steps make several, and the simplex their floors.
Trial bestTrial(const Signal& changes, const Signal& output, const Start& before) {
    constexpr int lagSteps = 14;
    constexpr int delaySteps = 30;
    constexpr std::size_t valleys = 3;
    const double interval = usualInterval(output);
    const double observed = output.back().time - changes[1].time;
    const double shortest = std::log(interval / 10);
    const double longest = std::log(100 * observed);
    // The search runs over the logarithm of the lag, and a negative dead time is mirrored.
    const auto trialAt = [&](const Projection& projection, double x, double y) {
        return projection.at(std::exp(std::clamp(x, shortest, longest)), std::abs(y));
    };
    const auto descendFrom = [&](const Projection& projection, const Vertex& start, double step) {
        return descend([&](double x, double y) { return trialAt(projection, x, y).meanSquare; }, start.x,
                       start.y, step, step * (std::abs(start.y) + 2 * interval));
    };
    const Projection coarse(changes, thinned(output, 300), before);
    std::vector<Vertex> starts;
    for (int delay = 0; delay < delaySteps; ++delay) {
        const double y = observed * std::pow(delay / double(delaySteps), 3);
        Vertex best{.cost = HUGE_VAL};
        for (int lag = 1; lag < lagSteps; ++lag) {
            const double x = std::lerp(shortest, longest, lag / double(lagSteps));
            best = std::ranges::min(best, Vertex{x, y, trialAt(coarse, x, y).meanSquare}, {}, &Vertex::cost);
        }
        starts.push_back(best);
    }
    std::ranges::stable_sort(starts, {}, &Vertex::cost);
    starts.resize(valleys);
    for (Vertex& start : starts) {
        start = descendFrom(coarse, start, 0.5);
    }
    const Projection whole(changes, output, before);
    const Vertex found = descendFrom(whole, std::ranges::min(starts, {}, &Vertex::cost), 0.2);
    return trialAt(whole, found.x, found.y);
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
