#include "core/tuning/model_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/tuning/simplex.h"

namespace panelside::tuning {
namespace {

Signal thinned(const Signal& signal, std::size_t most) {
    Signal kept;
    for (std::size_t i = 0; i < signal.size(); i += (signal.size() + most - 1) / most) {
        kept.push_back(signal[i]);
    }
    return kept;
}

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

}  // namespace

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

}  // namespace panelside::tuning
