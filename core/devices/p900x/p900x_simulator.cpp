#include "core/devices/p900x/p900x_simulator.h"

#include <cmath>

namespace panelside::p900x {
namespace {

// Taken from the manual, and not from the profile that the driver uses.
enum Menu {
    kMv = 0x00,
    kPv1 = 0x02,
    kSv = 0x04,
    kPv2 = 0x06,
    kAl1 = 0x08,
    kAl2 = 0x0A,
    kOutl = 0x0C,
    kOuth = 0x0E,
    kP1 = 0x10,
    kI1 = 0x12,
    kD1 = 0x14,
    kUspl = 0x18,
    kPvos = 0x1A,
    kUsp2 = 0x2C,
    kHys1 = 0x32,
    kHys2 = 0x34,
    kAm = 0x80,
    kRap = 0x82,
    kCyt1 = 0x84,
    kInp1 = 0x86,
    kInp2 = 0x88,
    kDp = 0x8A,
    kAld1 = 0x8C,
    kAld2 = 0x8E,
    kSn = 0x9A,
    kProgram = 0x100,
};

constexpr int kSegmentCount = 90;
constexpr int kSegmentSize = 12;
constexpr int kProgramEnd = kProgram + kSegmentCount * kSegmentSize;
constexpr auto kTick = std::chrono::milliseconds(100);
/// It starts below its setpoint, so that there is something to watch.
constexpr double kStartTemperature = 88;

std::int16_t toTenths(double value) {
    return static_cast<std::int16_t>(std::clamp(std::lround(value * 10), -32768L, 32767L));
}

}  // namespace

P900xSimulator::P900xSimulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock),
      layout_(catalog.setting("block-layout")),
      autoTuneAddress_(catalog.setting("tail-addresses") == "hex" ? 0xA0 : 162),
      segmentDivisor_(catalog.setting("segment-scale") == "1" ? 1 : 10),
      menus_(kProgramEnd),
      oven_(kStartTemperature),
      simulatedUntil_(clock.now()) {
    const std::vector<std::pair<int, std::int16_t>> factory = {{kSv, 1000},
                                                               {kAl1, 100},
                                                               {kAl2, 200},
                                                               {kOuth, 1000},
                                                               {kP1, 300},
                                                               {kI1, 400},
                                                               {kD1, 20},
                                                               {kUspl, 4000},
                                                               {kUsp2, 4000},
                                                               {kHys1, 10},
                                                               {kHys2, 10},
                                                               {kAm, 1},
                                                               {kCyt1, 2},
                                                               {kInp1, 6},
                                                               {kInp2, 7},
                                                               {kDp, 1},
                                                               {kAld1, 1},
                                                               {kAld2, 2},
                                                               {kSn, 1601},
                                                               {autoTuneAddress_ - 4, 3},
                                                               {autoTuneAddress_ - 2, 5}};
    for (const auto& [address, value] : factory) {
        menus_[address] = value;
    }
    const std::vector<std::array<int, 3>> program = {
        {120, 2, 100}, {120, 3, 100}, {180, 4, 80}, {180, 5, 80}, {100, 6, 100}};
    for (std::size_t i = 0; i < program.size() * 3; ++i) {
        menus_[kProgram + 4 * i] = static_cast<std::int16_t>(program[i / 3][i % 3] * segmentDivisor_);
    }
    pid_.track(Oven::holdingOutput(kStartTemperature), kStartTemperature);
    control(std::chrono::duration<double>(kTick).count());
}

void P900xSimulator::overhear(const modbus::Pdu& request) {
    if (!modbus::isStandardRead(request.front())) {
        writeCameTooSoon_ = lastWrite_ && clock().now() - *lastWrite_ < std::chrono::milliseconds(150);
        lastWrite_ = clock().now();
    }
}

bool P900xSimulator::exists(int address) const {
    if (address >= kProgram) {
        return address < kProgramEnd && address % 4 == 0;
    }
    return address % 2 == 0 && (address <= kHys2 || (address >= kAm && address <= autoTuneAddress_));
}

std::optional<modbus::Pdu> P900xSimulator::serve(const modbus::Pdu& request) {
    catchUp();
    const auto function = request.front();
    if (function != 0x03 && function != 0x06 && function != 0x10) {
        return refuse(request, modbus::exception::kIllegalFunction, "function");
    }
    const auto access = modbus::parseAccess(request);
    if (!access) {
        return refuse(request, modbus::exception::kIllegalValue, "malformed");
    }
    if (access->read) {
        return readMenus(request, *access->read);
    }
    if (writeCameTooSoon_) {
        breakRule("write-gap");
    }
    if (access->values.size() > 1) {
        return refuse(request, modbus::exception::kIllegalValue, "one-menu-a-write");
    }
    return writeMenu(request, access->written->address, static_cast<std::int16_t>(access->values.front()));
}

modbus::Pdu P900xSimulator::readMenus(const modbus::Pdu& request, const modbus::Range& range) {
    const bool inProgram = range.address >= kProgram;
    if (range.count > (inProgram ? 10 : 16)) {
        return refuse(request, modbus::exception::kIllegalValue, "request-size");
    }
    if (range.count > 1 && layout_ == "single") {
        return modbus::exceptionReply(request.front(), modbus::exception::kIllegalValue);
    }
    const int step = layout_ == "sparse" ? 1 : inProgram ? 4 : 2;
    Words values;
    for (int i = 0; i < range.count; ++i) {
        const int address = range.address + i * step;
        values.push_back(exists(address) ? static_cast<std::uint16_t>(menus_[address]) : 0);
    }
    return modbus::accessReply(request, values);
}

modbus::Pdu P900xSimulator::writeMenu(const modbus::Pdu& request, int address, std::int16_t value) {
    if (!exists(address) || address == kPv1 || address == kPv2) {
        return refuse(request, modbus::exception::kIllegalAddress, "not-writable");
    }
    if (address == kMv && menus_[kAm] != 0) {
        return refuse(request, modbus::exception::kDeviceFailure, "mv-in-auto");
    }
    if (address >= kProgram && menus_[kRap] != 0) {
        return refuse(request, modbus::exception::kDeviceFailure, "segment-while-running");
    }
    const bool isSwitch = address == kAm || address == kRap || address == autoTuneAddress_;
    if (isSwitch && (value < 0 || value > (address == kRap ? 2 : 1))) {
        return refuse(request, modbus::exception::kIllegalValue, "value");
    }
    if (address == kRap) {
        commandProgram(value);
    } else {
        menus_[address] = value;
    }
    return modbus::accessReply(request, {});
}

void P900xSimulator::commandProgram(int command) {
    if (command == 2) {
        paused_ = menus_[kRap] != 0 && !paused_;
    } else if (command != menus_[kRap]) {
        menus_[kRap] = static_cast<std::int16_t>(command);
        paused_ = false;
        segment_ = 0;
        segmentSeconds_ = 0;
        segmentStart_ = oven_.temperature();
    }
}

void P900xSimulator::catchUp() {
    const Instant now = clock().now();
    // After a long sleep of the laptop, the last day is enough.
    simulatedUntil_ = std::max<Instant>(simulatedUntil_, now - std::chrono::hours(24));
    constexpr double seconds = std::chrono::duration<double>(kTick).count();
    for (; simulatedUntil_ + kTick <= now; simulatedUntil_ += kTick) {
        if (menus_[kRap] != 0 && !paused_) {
            runProgram(seconds);
        }
        control(seconds);
    }
}

/// The manual does not say how a program runs. Here each segment ramps to its target in its time,
/// taken as minutes, and a time of zero ends the program.
void P900xSimulator::runProgram(double seconds) {
    const int first = kProgram + segment_ * kSegmentSize;
    const double length = segment_ < kSegmentCount ? menus_[first + 4] / segmentDivisor_ * 60 : 0;
    if (length <= 0) {
        menus_[kRap] = 0;
        return;
    }
    const double target = menus_[first] / segmentDivisor_;
    segmentSeconds_ += seconds;
    menus_[kSv] = toTenths(std::lerp(segmentStart_, target, std::min(segmentSeconds_ / length, 1.0)));
    if (segmentSeconds_ >= length) {
        ++segment_;
        segmentSeconds_ = 0;
        segmentStart_ = target;
    }
}

void P900xSimulator::control(double seconds) {
    age_ += seconds;
    const double measured = oven_.temperature() + tenths(kPvos);
    PidTerms terms{tenths(kP1), tenths(kI1), tenths(kD1), tenths(kOutl), tenths(kOuth)};
    if (menus_[kRap] != 0 && segment_ < kSegmentCount) {
        terms.highLimit =
            std::min(terms.highLimit, menus_[kProgram + segment_ * kSegmentSize + 8] / segmentDivisor_);
    }
    // Auto-tuning cycles the heater for a while, then leaves terms that suit this oven.
    const bool isTuning = menus_[autoTuneAddress_] != 0;
    tuningSeconds_ = isTuning ? tuningSeconds_ + seconds : 0;
    if (isTuning) {
        terms.band = 0;
    }
    if (tuningSeconds_ > 60) {
        menus_[autoTuneAddress_] = 0;
        menus_[kP1] = 250;
        menus_[kI1] = 450;
        menus_[kD1] = 30;
    }
    if (menus_[kAm] != 0) {
        menus_[kMv] = toTenths(pid_.step(terms, tenths(kSv), measured, seconds));
    } else {
        pid_.track(tenths(kMv), measured);
    }
    const double draught = 1.2 * std::sin(age_ / 9) + 0.8 * std::sin(age_ / 23);
    oven_.step(std::clamp(tenths(kMv) + draught, 0.0, 100.0), seconds);
    menus_[kPv1] = toTenths(measured);
    menus_[kPv2] = toTenths(Oven::kRoomTemperature + (oven_.temperature() - Oven::kRoomTemperature) / 5);
}

}  // namespace panelside::p900x
