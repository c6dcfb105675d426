#pragma once

#include <optional>

#include "core/base/clock.h"
#include "core/tuning/process_model.h"

namespace panelside::tuning {

/// What the engineer asks of a step test. Times are in seconds.
struct StepTestSettings {
    /// Added to the output's mean at rest.
    double step = 5;
    /// The test ends when the process value reaches either.
    double lowestValue = 0;
    double highestValue = 0;
    /// Steady means within this much of its middle for `steadyTime`.
    double steadyBand = 1;
    double steadyTime = 60;
    double longestTime = 3600;

    bool allows(double value) const { return value > lowestValue && value < highestValue; }
};

enum class StepTestEnd { Levelled, TimeUp, Limit, NoValue, Cancelled, TakenOver, Failed };

/// Follows the process value before and after the step, and says when to step and when to stop.
class StepWatch {
public:
    /// A limit that cannot be watched for this long ends the test.
    static constexpr double kLongestBlindness = 10;

    StepWatch(const Clock& clock, const StepTestSettings& settings)
        : clock_(clock), settings_(settings), start_(clock.now()) {}

    void takeValue(double value);
    void takeOutput(double output);
    /// The output has just been written.
    void noteStep(double output);

    const StepTestSettings& settings() const { return settings_; }
    /// Before the step, only the last stretch is kept.
    const StepData& data() const { return data_; }
    /// For how long the value has stayed within the band.
    double steadyFor() const;
    bool isSteady() const { return steadyFor() >= settings_.steadyTime && !data_.input.empty(); }
    /// The mean over what is kept.
    double restingOutput() const;
    double sinceStep() const { return now() - stepTime_.value_or(now()); }
    /// Nothing while the test is to go on.
    std::optional<StepTestEnd> end() const;

private:
    double now() const { return std::chrono::duration<double>(clock_.now() - start_).count(); }
    void add(Signal& signal, double value);
    bool hasLevelled() const;

    const Clock& clock_;
    StepTestSettings settings_;
    Instant start_;
    StepData data_;
    std::optional<double> stepTime_;
    bool hasReachedLimit_ = false;
};

}  // namespace panelside::tuning
