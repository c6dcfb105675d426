#include "core/tuning/process_model.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace panelside::tuning {

std::vector<double> unitResponse(const Signal& input, double timeConstant, double deadTime,
                                 const Signal& at) {
    std::vector<double> response(at.size());
    if (input.empty() || at.empty()) {
        return response;
    }
    // Exact for an input that is held between samples, however uneven they are.
    double now = std::min(input.front().time, at.front().time);
    double state = 0;
    double target = 0;
    const auto advanceTo = [&](double time) {
        state = target + (state - target) * std::exp((now - time) / timeConstant);
        now = time;
    };
    std::size_t next = 1;
    for (std::size_t i = 0; i < at.size(); ++i) {
        for (; next < input.size() && input[next].time + deadTime < at[i].time; ++next) {
            advanceTo(input[next].time + deadTime);
            target = input[next].value - input.front().value;
        }
        advanceTo(at[i].time);
        response[i] = state;
    }
    return response;
}

std::string figureText(double number, int significantDigits) {
    if (number == 0 || !std::isfinite(number)) {
        return number == 0 ? "0" : "∞";
    }
    const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(number))));
    char digits[400];
    const auto written = std::to_chars(std::begin(digits), std::end(digits), number, std::chars_format::fixed,
                                       std::clamp(significantDigits - 1 - magnitude, 0, 12));
    return {std::begin(digits), written.ptr};
}

}  // namespace panelside::tuning
