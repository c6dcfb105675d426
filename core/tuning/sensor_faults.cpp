#include "core/tuning/sensor_faults.h"

#include <algorithm>
#include <cmath>

namespace panelside::tuning {
namespace {

double medianValueOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

std::vector<double> jumpsIn(const Signal& signal) {
    std::vector<double> jumps;
    for (std::size_t i = 1; i < signal.size(); ++i) {
        jumps.push_back(std::abs(signal[i].value - signal[i - 1].value));
    }
    return jumps;
}

}  // namespace

Signal takeStrays(Signal& output, double firstStep) {
    constexpr std::size_t reach = 2;
    const std::size_t count = output.size();
    if (count < 10 * reach) {
        return {};
    }
    const auto middleFor = [&](std::size_t i) { return std::clamp(i, reach, count - 1 - reach); };
    std::vector<double> usual;
    for (std::size_t i = 0; i < count; ++i) {
        std::vector<double> around;
        for (std::size_t k = middleFor(i) - reach; k <= middleFor(i) + reach; ++k) {
            around.push_back(output[k].value);
        }
        usual.push_back(medianValueOf(std::move(around)));
    }
    const auto [low, high] = std::ranges::minmax(usual);
    const double noise = medianValueOf(jumpsIn(output));
    Signal kept;
    Signal strays;
    for (std::size_t i = 0; i < count; ++i) {
        // At either end the neighbours lie on one side, and a quick response leaves the first sample behind.
        const double far = std::max(10 * noise, (high - low) / (middleFor(i) == i ? 2 : 1));
        const bool mayBeResponse = i < reach && output[2 * reach].time > firstStep;
        (std::abs(output[i].value - usual[i]) > far && !mayBeResponse ? strays : kept).push_back(output[i]);
    }
    // More than a few are the process's own doing.
    if (strays.size() > 1 + count / 50) {
        return {};
    }
    output = std::move(kept);
    return strays;
}

std::optional<double> cutOffAt(const Signal& output, double timeConstant) {
    constexpr std::size_t plateau = 20;
    const auto [low, high] = std::ranges::minmax(output, {}, &TimedValue::value);
    const double range = high.value - low.value;
    // With a coarse resolution, every response ends abruptly.
    if (std::ranges::none_of(jumpsIn(output), [&](double jump) { return jump > 0 && jump <= range / 50; })) {
        return std::nullopt;
    }
    for (const double extreme : {high.value, low.value}) {
        const auto stop =
            std::search_n(output.begin(), output.end(), plateau, extreme,
                          [](const TimedValue& sample, double value) { return sample.value == value; });
        const auto before = std::find_if(
            std::make_reverse_iterator(stop), output.rend(),
            [&](const TimedValue& sample) { return std::abs(sample.value - extreme) > range / 10; });
        // A lag takes over two time constants for its last tenth.
        if (stop != output.end() && before != output.rend() && stop->time - before->time < timeConstant) {
            return extreme;
        }
    }
    return std::nullopt;
}

}  // namespace panelside::tuning
