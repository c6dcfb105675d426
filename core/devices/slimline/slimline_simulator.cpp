#include "core/devices/slimline/slimline_simulator.h"

#include <bit>
#include <cmath>

namespace panelside::slimline {
namespace {

using modbus::exception::kIllegalAddress;
using modbus::exception::kIllegalValue;

// The program's variables.
constexpr int kEnable = 128;
constexpr int kAtSpeed = 129;
constexpr int kRecipe = 130;
constexpr int kSpeed = 132;
constexpr int kSpeedSetpoint = 136;
constexpr int kCrates = 140;
constexpr int kMotorTemperature = 144;
constexpr int kProduct = 148;

}  // namespace

SlimLineSimulator::SlimLineSimulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock),
      hasLowBase_(catalog.setting("base") == "20000"),
      // As if nobody had put it forward for daylight saving.
      rtc_(clock, std::chrono::milliseconds(-3'593'400)),
      lastScan_(clock.now()) {
    store(64, 0x12345678);
    memory_[kEnable] = 1;
    memory_[kRecipe] = 3;
    store(kSpeedSetpoint, std::bit_cast<std::uint32_t>(24.5F));
    store(kCrates, 18'420);
    constexpr std::string_view product = "Bracket 40x60";
    std::copy(product.begin(), product.end(), memory_.begin() + kProduct);
}

std::uint32_t SlimLineSimulator::load(int byte) const {
    std::uint32_t bits = 0;
    for (int i = 3; i >= 0; --i) {
        bits = bits << 8 | memory_[byte + i];
    }
    return bits;
}

void SlimLineSimulator::store(int byte, std::uint32_t bits, int size) {
    for (int i = 0; i < size; ++i) {
        memory_[byte + i] = lowByte(bits >> 8 * i);
    }
}

void SlimLineSimulator::scan() {
    const Instant now = clock().now();
    const double seconds = std::chrono::duration<double>(now - std::exchange(lastScan_, now)).count();
    const auto sane = [this](int byte) {
        const double number = std::bit_cast<float>(load(byte));
        return std::isfinite(number) ? std::clamp(number, 0.0, 1000.0) : 0.0;
    };
    const double target = memory_[kEnable] != 0 ? sane(kSpeedSetpoint) : 0;
    const double speed = target + (sane(kSpeed) - target) * std::exp(-seconds / 4);
    store(kSpeed, std::bit_cast<std::uint32_t>(static_cast<float>(speed)));
    memory_[kAtSpeed] = target > 0 && std::abs(speed - target) < 0.5 ? 1 : 0;
    // Crates stand a metre apart, and the speed is in metres a minute.
    double whole = 0;
    cratePart_ = std::modf(cratePart_ + speed * seconds / 60, &whole);
    store(kCrates, load(kCrates) + static_cast<std::uint32_t>(whole));
    const double uptime = std::chrono::duration<double>(now.time_since_epoch()).count();
    store(kMotorTemperature, static_cast<std::uint32_t>(28 + speed + 3 * std::sin(uptime / 30)), 2);
}

std::optional<modbus::Pdu> SlimLineSimulator::serve(const modbus::Pdu& request) {
    scan();
    if ((request[0] < 0x01 || request[0] > 0x06) && request[0] != 0x10) {
        return refuse(request, modbus::exception::kIllegalFunction, "function");
    }
    const auto access = modbus::parseAccess(request);
    if (!access) {
        return refuse(request, kIllegalValue, "malformed");
    }
    // From here on, addresses are the manual's.
    modbus::Range range = access->written.value_or(access->read.value_or(modbus::Range()));
    ++range.address;
    if (!modbus::holdsBits(range.table) && range.address >= 100 && range.end() <= 106) {
        return serveClock(request, *access, range);
    }
    if (!modbus::holdsBits(range.table) && range.address == 150 && range.count == 2) {
        return serveEpoch(request, *access);
    }
    range.address -= hasLowBase_ && range.address < 40000 ? 20000 : 40000;
    return serveMemory(request, *access, range);
}

modbus::Pdu SlimLineSimulator::serveMemory(const modbus::Pdu& request, const modbus::Access& access,
                                           const modbus::Range& range) {
    const int width = modbus::holdsBits(range.table) ? 1 : 2;
    if (range.address < 0 || range.end() * width > std::ssize(memory_)) {
        return refuse(request, kIllegalAddress, "address");
    }
    Words words;
    for (int i = 0; i < range.count; ++i) {
        const int byte = (range.address + i) * width;
        if (access.written) {
            store(byte, access.values[i], width);
        }
        words.push_back(width == 2 ? makeWord(memory_[byte + 1], memory_[byte])
                                   : static_cast<std::uint16_t>(memory_[byte] != 0));
    }
    return modbus::accessReply(request, words);
}

modbus::Pdu SlimLineSimulator::serveClock(const modbus::Pdu& request, const modbus::Access& access,
                                          const modbus::Range& range) {
    if (access.written) {
        // In parts, the clock could tick or hold no date between two writes.
        if (range.count != 6) {
            return refuse(request, kIllegalAddress, "clock-in-parts");
        }
        const Words& v = access.values;
        const auto time =
            parseCivilTime(zeroPadded(v[5], 4) + "-" + zeroPadded(v[4], 2) + "-" + zeroPadded(v[3], 2) + "T" +
                           zeroPadded(v[2], 2) + ":" + zeroPadded(v[1], 2) + ":" + zeroPadded(v[0], 2));
        if (!time || v[5] < 1900 || v[5] > 2037) {
            return refuse(request, kIllegalValue, "clock-value");
        }
        rtc_.set(*time);
        hasLostTime = false;
    }
    const std::string text = formatCivilTime(rtc_.shown());
    Words words;
    for (const std::size_t start : {17U, 14U, 11U, 8U, 5U, 0U}) {
        words.push_back(static_cast<std::uint16_t>(hasLostTime ? 0 : std::stoi(text.substr(start))));
    }
    return modbus::accessReply(request, WordView(words).subspan(range.address - 100, range.count));
}

modbus::Pdu SlimLineSimulator::serveEpoch(const modbus::Pdu& request, const modbus::Access& access) {
    if (access.written) {
        rtc_.set(CivilTime(std::chrono::seconds(std::uint32_t{access.values[1]} << 16 | access.values[0])));
        hasLostTime = false;
    }
    const auto epoch = static_cast<std::uint32_t>(hasLostTime ? 0 : rtc_.shown().time_since_epoch().count());
    return modbus::accessReply(
        request, Words{static_cast<std::uint16_t>(epoch), static_cast<std::uint16_t>(epoch >> 16)});
}

}  // namespace panelside::slimline
