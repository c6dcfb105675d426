#include "core/tuning/rules.h"

#include <algorithm>
#include <cmath>

namespace panelside::tuning {

PidSettings simc(const ProcessModel& model, double speed) {
    // The closed loop's time constant and the dead time together.
    const double response = 2 * model.deadTime / speed;
    return {model.timeConstant / (model.gain * response), std::min(model.timeConstant, 4 * response), 0};
}

PidSettings amigo(const ProcessModel& model, double speed) {
    const double lag = model.timeConstant;
    const double delay = model.deadTime;
    // Less gain with the same integral time would make a slow oven swing, so that time follows, as in SIMC.
    const double stretched = delay / std::min(speed, 1.0);
    return {speed * (0.2 + 0.45 * lag / delay) / model.gain,
            stretched * (0.4 * stretched + 0.8 * lag) / (stretched + 0.1 * lag),
            0.5 * delay * lag / (0.3 * delay + lag)};
}

double proportionalBand(double kc) {
    return 100 / std::abs(kc);
}

}  // namespace panelside::tuning
