#include <cmath>

#include "core/devices/apb/apb_simulator.h"

namespace panelside::apb {
namespace {

constexpr int kCoilI = 0x100;
constexpr int kCoilQ = 0x200;

int digitsOf(std::uint8_t bcd) {
    return bcd / 16 * 10 + bcd % 16;
}

bool appliesOn(const ApbSimulator::Group& group, int mode, Date date, int weekday) {
    const bool sameDay = unsigned(date.day()) == unsigned(digitsOf(group[4]));
    const bool sameMonth = unsigned(date.month()) == unsigned(digitsOf(group[3]));
    // Monday is 1.
    constexpr auto spans = std::to_array<std::pair<int, int>>({{1, 4}, {1, 5}, {1, 6}, {5, 7}, {6, 7}});
    switch (mode) {
    case 1:
        return sameDay && sameMonth;
    case 2:
        return sameDay;
    case 3:
        return true;
    case 4:
        return sameDay && sameMonth && int(date.year()) == 2000 + digitsOf(group[2]);
    default:
        return mode < 12 ? weekday == mode - 4
                         : weekday >= spans[mode - 12].first && weekday <= spans[mode - 12].second;
    }
}

}  // namespace

void ApbSimulator::loadProgram() {
    setRunning(true);
    parameter(0, 0) = 12'000;
    parameter(1, 0) = 30'000;
    parameter(3, 0) = 5000;
    runningValue(3) = 1287;
    parameters_[4] = {15, 40};
    parameters_[5] = {100, 200, 450, 1150};
    const std::uint8_t monToFri = areModesBinary_ ? 0x0D : 0x13;
    const std::uint8_t saturday = areModesBinary_ ? 0x0A : 0x10;
    groups_[2] = {{1, monToFri, 0x24, 0x01, 0x01, 0x06, 0x30, 0},
                  {0, monToFri, 0x24, 0x01, 0x01, 0x18, 0x00, 0},
                  {1, saturday, 0x24, 0x01, 0x01, 0x07, 0x00, 0},
                  {0, saturday, 0x24, 0x01, 0x01, 0x12, 0x30, 0}};
    groups_[6] = {{1, 0x03, 0x24, 0x01, 0x01, 0x17, 0x30, 0},
                  {0, 0x03, 0x24, 0x01, 0x01, 0x07, 0x15, 0},
                  {0, 0x04, 0x24, 0x12, 0x24, 0x20, 0x00, 0}};
    analog_[0] = {0, 412, 655, 128};
    analog_[0].resize(16);
    analog_[1][0] = 500;
    analog_[1][1] = 750;
    std::copy_n(std::array<std::int16_t, 4>{600, 55, 180, 25}.begin(), 4, analog_[2].begin());
    d_ = {120'000, 250, 86'400, 42, 1500};
    coils_[kCoilI + 1] = 1;
    coils_[kCoilI + 3] = 1;
}

int ApbSimulator::modeNumber(const Group& group) const {
    const int number = areModesBinary_ ? group[1] : group[1] % 16 <= 9 ? digitsOf(group[1]) : 0;
    return number <= 16 ? number : 0;
}

/// As the latest group of the past year left it.
bool ApbSimulator::switchIsOn(int block) {
    using namespace std::chrono;
    const CivilTime now = rtc_.shown();
    for (local_days day = floor<days>(now); day > now - days(367); day -= days(1)) {
        const int dayOfWeek = static_cast<int>(weekday(day + days(weekdayError)).iso_encoding());
        std::optional<std::pair<CivilTime, bool>> latest;
        for (const Group& group : groups_[block]) {
            const CivilTime time =
                day + hours(digitsOf(group[5])) + minutes(digitsOf(group[6])) + seconds(digitsOf(group[7]));
            if (time <= now && appliesOn(group, modeNumber(group), Date(day), dayOfWeek) &&
                (!latest || time >= latest->first)) {
                latest = {time, group[0] == 1};
            }
        }
        if (latest) {
            return latest->second;
        }
    }
    return false;
}

void ApbSimulator::drive(int address, bool on) {
    if (std::exchange(driven_[address], on) != on) {
        coils_[address] = on ? 1 : 0;
    }
}

void ApbSimulator::scan() {
    using std::chrono::milliseconds;
    const Instant now = clock().now();
    if (coils_[0] == 0) {
        cycleStart_ = now;
        return;
    }
    // The door closes (I0). After B0 the pump (Q0) runs for a while, and the fan (Q1) runs on for B1.
    const std::int64_t delay = std::max(parameter(0, 0), 0);
    const std::int64_t runOn = std::max(parameter(1, 0), 0);
    const std::int64_t doorOpens = delay + 6000;
    const std::int64_t cycle = doorOpens + runOn + 3000;
    const std::int64_t cycles = (now - cycleStart_) / milliseconds(cycle);
    cycleStart_ += milliseconds(cycles * cycle);
    const std::int64_t time = (now - cycleStart_) / milliseconds(1);
    const bool isClosed = time < doorOpens;
    coils_[kCoilI] = isClosed ? 1 : 0;
    runningValue(0) = static_cast<std::int32_t>(isClosed ? std::min(time, delay) : 0);
    runningValue(1) = static_cast<std::int32_t>(isClosed ? 0 : std::min(time - doorOpens, runOn));
    runningValue(3) += static_cast<std::int32_t>(cycles);
    drive(kCoilQ, isClosed && time >= delay);
    drive(kCoilQ + 1, time >= delay && time < doorOpens + runOn);
    drive(kCoilQ + 4, runningValue(3) >= parameter(3, 0));

    // AI0 is a level of 0 to 10.00 V.
    const double seconds = std::chrono::duration<double>(now.time_since_epoch()).count();
    analog_[0][0] = static_cast<std::int16_t>(600 + 300 * std::sin(seconds / 20));
    runningValue(5) =
        static_cast<std::int32_t>(std::int64_t{analog_[0][0]} * parameter(5, 0) / 100 + parameter(5, 1));
    drive(kCoilQ + 5, runningValue(5) < parameter(5, 2) || runningValue(5) > parameter(5, 3));
    drive(kCoilQ + 2, switchIsOn(2));
    drive(kCoilQ + 6, switchIsOn(6));
}

}  // namespace panelside::apb
