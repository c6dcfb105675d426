#include "core/trends/demo_history.h"

#include <random>

namespace panelside {
namespace {

using namespace std::chrono_literals;

constexpr double kRoomTemperature = 25;
constexpr double kDemoStep = 5;

/// The last 02:10, moved back where it would be cut by either end of the day.
UtcTime dipStart(UtcTime end, Millis utcOffset) {
    constexpr Millis timeOfDay = 2h + 10min;
    const UtcTime start = floorTo(end + 1h + utcOffset - timeOfDay, 24h) + timeOfDay - utcOffset;
    return start > end - 1h ? start - 3h : start;
}

/// Heater and chamber as two lags. Half power holds the target.
struct OvenLoop {
    void passSecond(double setpoint, bool powered, double draught) {
        const double error = setpoint - temperature;
        const double wanted = integral + 500 / reach * error;
        output = std::clamp(wanted, 0.0, 100.0);
        integral += output == wanted ? 500 / reach * error / 900 : 0;
        heater += ((powered ? output : 0) - heater) / 150;
        temperature += (kRoomTemperature + draught + reach * heater / 100 - temperature) / 2400;
    }

    double reach;
    double temperature;
    double output = 50;
    double integral = 50;
    double heater = 50;
};

double toTenths(double value) {
    return std::round(value * 10) / 10;
}

}  // namespace

HistoryBatch demoHistory(const DemoOven& oven, UtcTime end, Millis utcOffset) {
    const UtcTime start = floorTo(end - 24h, 1s);
    const UtcTime dip = dipStart(end, utcOffset);
    // Each event has a part of the day to itself.
    const bool dipIsEarly = dip < start + 12h;
    const UtcTime step = start + (dipIsEarly ? 15h : 3h);
    const TimeRange silence{step + 5h, step + 5h + 12min};
    const TimeRange unpowered{dip, dip + 18min};

    HistoryBatch batch;
    Samples& measurements = batch.samples[oven.measurement];
    Samples& setpoints = batch.samples[oven.setpoint];
    Samples& outputs = batch.samples[oven.output];
    OvenLoop loop{2 * std::max(oven.target - kRoomTemperature, 20.0), oven.target - kDemoStep};
    std::minstd_rand random(1);
    double draught = 0;
    for (UtcTime time = start; time < end; time += 1s) {
        const double setpoint = time < step ? oven.target - kDemoStep : oven.target;
        draught += (static_cast<double>(random() % 201) - 100) / 600 - draught / 600;
        loop.passSecond(setpoint, !unpowered.contains(time), draught);
        const auto read = [&](double value) {
            return silence.contains(time) ? Sample::gap(time) : Sample{time, toTenths(value)};
        };
        measurements.push_back(read(loop.temperature));
        setpoints.push_back(read(setpoint));
        outputs.push_back(read(loop.output));
    }
    for (auto& [key, samples] : batch.samples) {
        samples.push_back(Sample::gap(samples.back().time + 1ms));
    }
    const auto whole = [](double value) { return std::to_string(std::lround(value)) + ".0"; };
    batch.marks = {
        {step, Mark::Kind::Write, oven.setpoint.device,
         upperCase(oven.setpoint.point) + ": " + whole(oven.target - kDemoStep) + " → " + whole(oven.target)},
        {unpowered.to + 2min, Mark::Kind::Note, 0, oven.note}};
    return batch;
}

}  // namespace panelside
