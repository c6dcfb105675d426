#pragma once

#include <cmath>
#include <random>

#include "core/tuning/process_model.h"

namespace panelside::test {

/// Adds up the textbook's response to each step, which shares no code with the fit.
struct MadeSteps {
    tuning::ProcessModel model{2.5, 120, 14};
    /// When, and to what. The input is 20 before.
    tuning::Signal steps{{30, 40}};
    double length = 700;
    double interval = 1;
    double noise = 0;
    bool isUneven = false;

    tuning::StepData data(unsigned seed = 1) const {
        std::mt19937 random(seed);
        const auto share = [&] { return static_cast<double>(random() % 10'000) / 10'000; };
        tuning::StepData made{.input = {{0, 20}}};
        made.input.insert(made.input.end(), steps.begin(), steps.end());
        for (double time = 0; time <= length;) {
            double value = 80 + noise * 2 * (share() + share() + share() - 1.5);
            for (std::size_t i = 1; i < made.input.size(); ++i) {
                const double since = std::max(0.0, time - made.input[i].time - model.deadTime);
                value += model.gain * (made.input[i].value - made.input[i - 1].value) *
                         (1 - std::exp(-since / model.timeConstant));
            }
            made.output.push_back({time, value});
            time += interval * (isUneven ? 0.2 + 3 * share() : 1);
        }
        return made;
    }
};

}  // namespace panelside::test

#define VERIFY_NEAR(actual, expected, tolerance)             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), \
             qPrintable(QString("%1 for %2").arg(actual).arg(expected)))
