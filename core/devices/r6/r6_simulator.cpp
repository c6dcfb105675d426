#include "core/devices/r6/r6_simulator.h"

#include <cmath>
#include <numbers>

namespace panelside::r6 {
namespace {

constexpr std::chrono::milliseconds kCycle{4200};
constexpr int kSimulatedAxes = 6;

Words highFirst(std::initializer_list<std::int64_t> numbers) {
    Words words;
    for (const std::int64_t number : numbers) {
        words.push_back(static_cast<std::uint16_t>(number >> 16));
        words.push_back(static_cast<std::uint16_t>(number));
    }
    return words;
}

std::uint32_t numberAt(const Words& words, std::size_t at) {
    return std::uint32_t{words[at]} << 16 | words[at + 1];
}

/// Whole 32-bit items out of an area that starts at `first`.
std::optional<Words> pairsOf(const Words& area, int first, int address, int count) {
    const int offset = address - first;
    if (offset < 0 || offset % 2 != 0 || count % 2 != 0 || offset + count > std::ssize(area)) {
        return std::nullopt;
    }
    return Words(area.begin() + offset, area.begin() + offset + count);
}

}  // namespace

R6Simulator::R6Simulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock),
      counters{{0, 5000, 3184, 1}, {1, 24, 9, 1},        {2, 400, 132, 24},
               {3, 50, 7, 37},     {4, 20000, 18640, 2}, {10, 0, 3, 0}},
      start_(clock.now()) {}

void R6Simulator::runCycles() {
    const std::int64_t cycles = (clock().now() - start_) / kCycle;
    for (Counter& counter : counters) {
        if (counter.everyCycles > 0 && cycles != cyclesDone_) {
            counter.current +=
                static_cast<std::uint32_t>(cycles / counter.everyCycles - cyclesDone_ / counter.everyCycles);
            // The robot's program starts a full counter again.
            counter.current = counter.target > 0 ? counter.current % counter.target : counter.current;
        }
    }
    cyclesDone_ = cycles;
}

std::chrono::milliseconds R6Simulator::timeInCycle() const {
    return std::chrono::floor<std::chrono::milliseconds>((clock().now() - start_) % kCycle);
}

R6Simulator::Counter* R6Simulator::findCounter(std::uint32_t id) {
    const auto found = std::ranges::find(counters, id, &Counter::id);
    return found == counters.end() ? nullptr : &*found;
}

std::optional<Words> R6Simulator::readBasic(int address, int count) const {
    // The manual's own version counts its closing NUL.
    const auto length = static_cast<std::uint16_t>(version.size() + 1);
    if ((address == 0 || address == 0x82) && count == 1) {
        return Words{address == 0 ? length : static_cast<std::uint16_t>(counters.size())};
    }
    if (address == 1 && count == (length + 1) / 2) {
        Bytes text(version.begin(), version.end());
        text.resize(length);
        return toWords(text);
    }
    Words ids(0x883 - 0x83, 0xFFFF);
    for (std::size_t i = 0; i < std::min(counters.size(), ids.size() / 2); ++i) {
        std::ranges::copy(highFirst({counters[i].id}), &ids[2 * i]);
    }
    return pairsOf(ids, 0x83, address, count);
}

std::optional<Words> R6Simulator::readExtended(int address, int count) {
    const std::int64_t ms = timeInCycle().count();
    const double swing = std::sin(2 * std::numbers::pi * static_cast<double>(ms) / kCycle.count());
    const auto around = [&](double middle, double reach) {
        return std::llround(1000 * (middle + reach * swing));
    };
    const bool isGripping = swing > 0;
    const Counter* counter = findCounter(selected);
    const std::map<int, Words> singles = {
        {0x883,
         counter != nullptr ? highFirst({counter->id, counter->target, counter->current}) : Words(6, 0xFFFF)},
        {0x889, {2}},
        {0x88A, {2}},
        {0x8DB, {kSimulatedAxes}},
        {0x95C, {alarm}},
        {0x95D, highFirst({0, ms})},
        {0x961, highFirst({0, kCycle.count()})},
        {0x9A6, {static_cast<std::uint16_t>(std::abs(swing) < 0.95)}},
        {0x9A7, {1}}};
    if (const auto single = singles.find(address); single != singles.end()) {
        return std::ssize(single->second) == count ? std::optional(single->second) : std::nullopt;
    }
    const std::pair<int, Words> areas[] = {
        {0x88B, highFirst({isGripping ? 0x80000107 : 0x80000103, 0x20})},
        {0x8B3, highFirst({isGripping ? 0x10011 : 0x10001, 0x2})},
        {0x8DC,
         highFirst({around(12, 48), around(-21.5, 14), around(33, 9), 0, around(-78, 6), around(90, 48)})},
        {0x91C,
         highFirst({around(640, 180), around(-35, 420), around(310, 95), 180'000, 0, around(-45, 30)})}};
    for (const auto& [first, area] : areas) {
        if (auto words = pairsOf(area, first, address, count)) {
            return words;
        }
    }
    return std::nullopt;
}

modbus::Pdu R6Simulator::serveWrite(const modbus::Pdu& request, const modbus::Access& access) {
    const modbus::Range& range = *access.written;
    const bool isBlockWrite = request.front() == modbus::function::kWriteRegisters;
    if (range.overlaps({.address = 0x4E20, .count = 7})) {
        breakRule("robot-command");
    } else if (isBlockWrite && range.address == 0x883 && range.count == 2) {
        selected = numberAt(access.values, 0);
    } else if (isBlockWrite && range.address == 0x4E52 && range.count == 6) {
        Counter* counter = findCounter(numberAt(access.values, 0));
        if (counter == nullptr) {
            return refuse(request, modbus::exception::kIllegalValue, "unknown-counter");
        }
        counter->current = numberAt(access.values, 4);
    } else {
        return refuse(request, modbus::exception::kIllegalAddress, "write-address");
    }
    return modbus::accessReply(request, {});
}

std::optional<modbus::Pdu> R6Simulator::serve(const modbus::Pdu& request) {
    if (beforeRequest) {
        beforeRequest(request);
    }
    runCycles();
    const auto access = modbus::parseAccess(request);
    const auto range = !access ? std::nullopt : access->written ? access->written : access->read;
    if (!range || range->table != modbus::Table::HoldingRegister || (access->read && access->written)) {
        return refuse(request, modbus::exception::kIllegalFunction, "function");
    }
    if (range->address >= 0x883 && firmware != Firmware::Extended) {
        return firmware == Firmware::Ignores ? std::nullopt
                                             : std::optional(modbus::exceptionReply(
                                                   request.front(), modbus::exception::kIllegalAddress));
    }
    if (access->written) {
        return serveWrite(request, *access);
    }
    const auto words = range->address < 0x883 ? readBasic(range->address, range->count)
                                              : readExtended(range->address, range->count);
    return words ? modbus::accessReply(request, *words)
                 : refuse(request, modbus::exception::kIllegalAddress, "request-size");
}

}  // namespace panelside::r6
