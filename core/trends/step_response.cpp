#include "core/trends/step_response.h"

#include "core/trends/errors.h"
#include "core/trends/sample_reader.h"
#include "core/trends/statistics.h"

namespace panelside {
namespace {

constexpr double kSettlingBand = 0.02;

struct SetpointStep {
    TimeRange held;
    double target = 0;
};

Result<SetpointStep> findLargestStep(History& history, const SeriesKey& setpoint, TimeRange range) {
    SampleReader reader(history, setpoint, range);
    SetpointStep step{{range.to, range.to}};
    double largest = 0;
    // A cursor that stands right on the step includes it.
    const auto before = history.lastBefore(setpoint, range.from);
    if (!before) {
        return fail(before.error());
    }
    Sample previous = before->value_or(Sample());
    for (; const Sample* sample = reader.peek(); reader.pop()) {
        // Beside a gap the change is not a number, and so counts for nothing.
        const double change = std::abs(sample->value - previous.value);
        if (change > largest) {
            largest = change;
            step = {{sample->time, range.to}, sample->value};
        } else if (!sample->isGap() && sample->value != step.target) {
            step.held.to = std::max(step.held.from, std::min(step.held.to, sample->time));
        }
        previous = *sample;
    }
    if (!reader.status()) {
        return fail(reader.status().error());
    }
    if (largest == 0) {
        return fail(errc::kNoSetpointStep);
    }
    return step;
}

/// When the straight line between two samples has the value.
UtcTime timeOfValue(const Sample& a, const Sample& b, double value) {
    const double share = (value - a.value) / (b.value - a.value);
    return a.time + Millis(std::llround(share * static_cast<double>((b.time - a.time).count())));
}

/// Follows a response that is scaled to run from 0 to 1.
struct UnitResponse {
    void add(const Sample& sample) {
        if (!tenPercent && sample.value >= 0.1) {
            tenPercent = timeOfValue(last, sample, 0.1);
        }
        if (!ninetyPercent && sample.value >= 0.9) {
            ninetyPercent = timeOfValue(last, sample, 0.9);
        }
        if (std::abs(sample.value - 1) > kSettlingBand) {
            settled.reset();
        } else if (!settled) {
            settled = timeOfValue(last, sample, last.value > 1 ? 1 + kSettlingBand : 1 - kSettlingBand);
        }
        peak = std::max(peak, sample.value);
        last = sample;
    }

    Sample last;
    double peak = 1;
    std::optional<UtcTime> tenPercent;
    std::optional<UtcTime> ninetyPercent;
    std::optional<UtcTime> settled;
};

Result<StepResponse> followStep(History& history, const SeriesKey& measurement, const SetpointStep& step,
                                double initial) {
    const double size = step.target - initial;
    UnitResponse unit{{step.held.from, 0}};
    SampleReader reader(history, measurement, step.held);
    for (; const Sample* sample = reader.peek(); reader.pop()) {
        if (sample->isGap()) {
            return fail(errc::kGapInResponse);
        }
        unit.add({sample->time, (sample->value - initial) / size});
    }
    const UtcTime tailStart = unit.last.time - (unit.last.time - step.held.from) / 10;
    const auto tail = reader.status().and_then([&] {
        return statisticsOf(history, measurement, {tailStart, unit.last.time + Millis(1)});
    });
    if (!tail) {
        return fail(tail.error());
    }
    if (tail->count == 0) {
        return fail(errc::kGapInResponse);
    }
    StepResponse response{step.held.from, initial, step.target, (unit.peak - 1) * std::abs(size),
                          (unit.peak - 1) * 100};
    if (unit.tenPercent && unit.ninetyPercent) {
        response.riseTime = *unit.ninetyPercent - *unit.tenPercent;
    }
    if (unit.settled && *unit.settled <= tailStart) {
        response.settlingTime = *unit.settled - step.held.from;
    }
    response.remainingError = step.target - tail->mean();
    return response;
}

}  // namespace

Result<StepResponse> analyseStep(History& history, const SeriesKey& measurement, const SeriesKey& setpoint,
                                 TimeRange range) {
    return findLargestStep(history, setpoint, range).and_then([&](const SetpointStep& step) {
        return valueAt(history, measurement, step.held.from)
            .and_then([&](std::optional<double> initial) -> Result<StepResponse> {
                if (!initial || *initial == step.target) {
                    return fail(initial ? errc::kNoSetpointStep : errc::kGapInResponse);
                }
                return followStep(history, measurement, step, *initial);
            });
    });
}

}  // namespace panelside
