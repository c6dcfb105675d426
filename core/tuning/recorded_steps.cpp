#include "core/tuning/recorded_steps.h"

#include "core/trends/sample_reader.h"
#include "core/tuning/errors.h"
#include "core/tuning/model_fit.h"

namespace panelside::tuning {
namespace {

Result<Signal> recordedSignal(History& history, const SeriesKey& key, TimeRange range) {
    Signal signal;
    SampleReader reader(history, key, range);
    for (; const Sample* sample = reader.peek(); reader.pop()) {
        if (signal.size() == kMostFitSamples) {
            return fail(errc::kTooManyToFit, {{"limit", kMostFitSamples}});
        }
        // One failed read hides nothing. The length of the pause decides.
        if (!sample->isGap()) {
            signal.push_back(
                {std::chrono::duration<double>(sample->time - range.from).count(), sample->value});
        }
    }
    if (reader.status() && signal.empty()) {
        return fail(errc::kLoopNotRecorded);
    }
    return reader.status().map([&] { return std::move(signal); });
}

}  // namespace

Result<StepData> recordedSteps(History& history, const SeriesKey& input, const SeriesKey& output,
                               TimeRange range) {
    auto driving = recordedSignal(history, input, range);
    auto following = driving.and_then([&](const Signal&) { return recordedSignal(history, output, range); });
    if (!following) {
        return fail(following.error());
    }
    StepData data{std::move(*driving), std::move(*following)};
    const double start = data.output.front().time;
    for (Signal* signal : {&data.input, &data.output}) {
        for (TimedValue& sample : *signal) {
            sample.time -= start;
        }
    }
    // An output whose record begins late or ends early has a gap there.
    Signal covered = data.input;
    covered.insert(covered.begin(), {std::min(0.0, covered.front().time), covered.front().value});
    covered.push_back({std::max(data.output.back().time, covered.back().time), covered.back().value});
    return checkForGaps(covered, covered).map([&] { return std::move(data); });
}

}  // namespace panelside::tuning
