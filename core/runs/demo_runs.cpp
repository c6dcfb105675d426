#include "core/runs/demo_runs.h"

#include <array>

namespace panelside {
namespace {

using namespace std::chrono_literals;

/// Minutes and targets.
constexpr std::array<std::pair<double, double>, 6> kDemoProgram{
    {{0, 100}, {2, 120}, {5, 120}, {9, 180}, {14, 180}, {20, 100}}};
constexpr int kDoorRun = 2;
constexpr int kCableRun = 3;

double demoSetpointAt(double minute) {
    for (std::size_t next = 1; next < kDemoProgram.size(); ++next) {
        const auto [from, to] = std::pair(kDemoProgram[next - 1], kDemoProgram[next]);
        if (minute <= to.first) {
            return std::lerp(from.second, to.second,
                             std::max(minute - from.first, 0.0) / (to.first - from.first));
        }
    }
    return kDemoProgram.back().second;
}

void recordDemoRun(const Run& run, TimeRange time, HistoryBatch& history) {
    Samples& values = history.samples[{run.device, run.measurement}];
    Samples& setpoints = history.samples[{run.device, run.setpoint}];
    const TimeRange unplugged{time.from + 10min + 30s, time.from + 12min + 30s};
    const TimeRange doorOpen{time.from + 11min, time.from + 11min + 40s};
    // Each load is a little heavier than the one before.
    const double lag = 6 + 2 * run.number;
    double value = kDemoProgram.front().second;
    double slope = 0;
    for (UtcTime now = time.from - 1min; now < time.to + 1min; now += 1s) {
        const double minute = std::chrono::duration<double>(now - time.from) / 1min;
        const double setpoint = demoSetpointAt(minute);
        const double draught = run.number == kDoorRun && doorOpen.contains(now) ? 16 : 0;
        slope += ((setpoint - draught - value) / lag - slope) / (lag * 0.7);
        value += slope;
        const bool isRead = run.number != kCableRun || !unplugged.contains(now);
        const double noise = 0.2 * std::sin(minute * 7 + run.number);
        values.push_back(isRead ? Sample{now, std::round((value + noise) * 10) / 10} : Sample::gap(now));
        setpoints.push_back(isRead ? Sample{now, std::round(setpoint * 10) / 10} : Sample::gap(now));
    }
    for (Samples* samples : {&values, &setpoints}) {
        samples->push_back(Sample::gap(samples->back().time + 1ms));
    }
}

}  // namespace

DemoRuns demoRuns(const Run& pattern, UtcTime end) {
    constexpr int count = 4;
    DemoRuns demo;
    for (int number = 1; number <= count; ++number) {
        const UtcTime start = floorTo(end, 1h) - (count + 1 - number) * 2h;
        Run& run = demo.runs.emplace_back(pattern);
        run.number = number;
        run.origin = Run::Origin::Program;
        run.details.batch = "B-" + std::to_string(1040 + number);
        run.start = start;
        run.end = start + 20min;
        recordDemoRun(run, run.timeUntil(end), demo.history);
    }
    return demo;
}

}  // namespace panelside
