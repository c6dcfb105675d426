#include "core/tuning/step_watch.h"

#include <cmath>

namespace panelside::tuning {
namespace {

double meanBetween(const Signal& signal, double from, double to) {
    double sum = 0;
    int count = 0;
    for (const TimedValue& sample : signal) {
        if (sample.time >= from && sample.time <= to) {
            sum += sample.value;
            ++count;
        }
    }
    return count == 0 ? NAN : sum / count;
}

}  // namespace

void StepWatch::add(Signal& signal, double value) {
    signal.push_back({now(), value});
    if (!stepTime_) {
        std::erase_if(signal, [&](const TimedValue& old) {
            return old.time < now() - settings_.steadyTime - kLongestBlindness;
        });
    }
}

void StepWatch::takeValue(double value) {
    if (!stepTime_ && !data_.output.empty() && now() - data_.output.back().time > kLongestBlindness) {
        data_.output.clear();
    }
    add(data_.output, value);
    hasReachedLimit_ |= stepTime_ && !settings_.allows(value);
}

void StepWatch::takeOutput(double output) {
    add(data_.input, output);
}

void StepWatch::noteStep(double output) {
    // The write's own read-back may have come in already.
    while (data_.input.size() > 1 && data_.input.back().value == output) {
        data_.input.pop_back();
    }
    const double start = data_.output.empty() ? now() : data_.output.front().time;
    data_.input = {{start, restingOutput()}, {now(), output}};
    stepTime_ = now();
}

double StepWatch::steadyFor() const {
    const Signal& values = data_.output;
    if (values.empty() || now() - values.back().time > kLongestBlindness) {
        return 0;
    }
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    double since = values.back().time;
    for (std::size_t i = values.size(); i-- > 0;) {
        low = std::min(low, values[i].value);
        high = std::max(high, values[i].value);
        if (high - low > 2 * settings_.steadyBand) {
            break;
        }
        since = values[i].time;
    }
    return values.back().time - since;
}

double StepWatch::restingOutput() const {
    return stepTime_ ? data_.input.front().value : meanBetween(data_.input, 0, now());
}

/// After four time constants, the last quarter of a response lies 5 % beyond the quarter before.
bool StepWatch::hasLevelled() const {
    const double quarter = sinceStep() / 4;
    const double last = meanBetween(data_.output, now() - quarter, now());
    const double moved = std::abs(last - meanBetween(data_.output, 0, *stepTime_));
    const double lately = std::abs(last - meanBetween(data_.output, now() - 2 * quarter, now() - quarter));
    return sinceStep() >= settings_.steadyTime && moved > 4 * settings_.steadyBand && lately < 0.05 * moved;
}

std::optional<StepTestEnd> StepWatch::end() const {
    if (!stepTime_) {
        return std::nullopt;
    }
    if (hasReachedLimit_) {
        return StepTestEnd::Limit;
    }
    if (now() - (data_.output.empty() ? *stepTime_ : data_.output.back().time) > kLongestBlindness) {
        return StepTestEnd::NoValue;
    }
    if (sinceStep() >= settings_.longestTime) {
        return StepTestEnd::TimeUp;
    }
    return hasLevelled() ? std::optional(StepTestEnd::Levelled) : std::nullopt;
}

}  // namespace panelside::tuning
