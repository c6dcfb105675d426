#include "core/devices/apb/apb_simulator.h"

namespace panelside::apb {
namespace {

using modbus::exception::kIllegalAddress;
using modbus::exception::kIllegalFunction;
using modbus::exception::kIllegalValue;

bool liesWithin(const modbus::Range& range, int first, int count) {
    return range.address >= first && range.end() <= first + count;
}

modbus::Range touchedBy(const modbus::Access& access) {
    return access.written.value_or(access.read.value_or(modbus::Range()));
}

/// BCD is a number's decimal digits read as hexadecimal. This goes by way of text, unlike the driver.
std::optional<CivilTime> timeInDigits(ByteView date, ByteView time) {
    std::string day = toHex(date.first(1)) + toHex(date.subspan(1));
    std::string clock = toHex(time);
    std::replace(day.begin(), day.end(), ' ', '-');
    std::replace(clock.begin(), clock.end(), ' ', ':');
    return parseCivilTime(day + "T" + clock);
}

int weekdayNumber(CivilTime time) {
    return static_cast<int>(std::chrono::weekday(std::chrono::floor<std::chrono::days>(time)).c_encoding());
}

}  // namespace

ApbSimulator::ApbSimulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock),
      wordStride_(std::stoi(catalog.setting("word-stride"))),
      dStride_(std::stoi(catalog.setting("d-stride"))),
      isDLowFirst_(catalog.setting("d-order") == "low-first"),
      areModesBinary_(catalog.setting("mode-coding") == "binary"),
      analog_{std::vector<std::int16_t>(16), std::vector<std::int16_t>(16), std::vector<std::int16_t>(128)},
      rtc_(clock, std::chrono::milliseconds(-94'300)),
      cycleStart_(clock.now()) {
    loadProgram();
}

std::optional<std::size_t> ApbSimulator::vendorRequestSize(ByteView start) const {
    if (!start.empty() && start[0] == 0x41) {
        return 5;
    }
    return start.size() >= 6 && start[0] == 0x42 ? std::optional<std::size_t>(6 + start[5]) : std::nullopt;
}

void ApbSimulator::overhear(const modbus::Pdu& /*request*/) {
    const Instant now = clock().now();
    gapWasShort_ = lastFrame_ && now - *lastFrame_ < std::chrono::milliseconds(50);
    lastFrame_ = now;
}

std::optional<modbus::Pdu> ApbSimulator::serve(const modbus::Pdu& request) {
    if (gapWasShort_) {
        breakRule("frame-gap");
    }
    scan();
    if (request[0] == 0x41 || request[0] == 0x42) {
        return serveGroup(request);
    }
    if (request[0] != 0x01 && request[0] != 0x03 && request[0] != 0x05 && request[0] != 0x10) {
        return refuse(request, kIllegalFunction, "function");
    }
    const auto access = modbus::parseAccess(request);
    if (!access) {
        return refuse(request, kIllegalValue, "malformed");
    }
    const modbus::Range range = touchedBy(*access);
    if (range.table == modbus::Table::Coil) {
        return serveCoils(request, *access);
    }
    if (range.address >= 0x8000) {
        return serveBlock(request, *access);
    }
    if (range.address == 0x7FFF) {
        return serveAddress(request, *access);
    }
    return range.address >= 0x7FF9 ? serveClock(request, *access) : serveItems(request, *access);
}

modbus::Pdu ApbSimulator::serveCoils(const modbus::Pdu& request, const modbus::Access& access) {
    const modbus::Range range = touchedBy(access);
    const bool isWritable = liesWithin(range, 0x200, 256) || liesWithin(range, 0x2600, 2000);
    if (!isWritable && !liesWithin(range, 0, 1) && !liesWithin(range, 0x100, 128)) {
        return refuse(request, kIllegalAddress, "address");
    }
    if (access.written && !isWritable) {
        return refuse(request, kIllegalAddress, "read-only");
    }
    std::copy(access.values.begin(), access.values.end(), coils_.begin() + range.address);
    return modbus::accessReply(request, WordView(coils_).subspan(range.address, range.count));
}

std::uint16_t ApbSimulator::itemWord(int address, int offset, std::optional<std::uint16_t> value) {
    if (address < 0x4800) {
        auto& items = analog_[std::min((address - 0x4600) / 0x80, 2)];
        const int position = (address >= 0x4700 ? address - 0x4700 : address % 0x80) + offset;
        if (position % wordStride_ != 0 || position / wordStride_ >= std::ssize(items)) {
            return 0;
        }
        auto& item = items[position / wordStride_];
        item = static_cast<std::int16_t>(value.value_or(item));
        return static_cast<std::uint16_t>(item);
    }
    // With a stride of 1 an address names a whole register, and the request's words are its halves.
    const int stride = std::max(dStride_, 2);
    const int position = (address - 0x4800) * (dStride_ == 1 ? 2 : 1) + offset;
    if (position % stride > 1 || position / stride >= std::ssize(d_)) {
        return 0;
    }
    const int shift = (position % stride == 0) == isDLowFirst_ ? 0 : 16;
    auto bits = static_cast<std::uint32_t>(d_[position / stride]);
    if (value) {
        bits = (bits & ~(0xFFFFU << shift)) | std::uint32_t{*value} << shift;
        d_[position / stride] = static_cast<std::int32_t>(bits);
    }
    return static_cast<std::uint16_t>(bits >> shift);
}

modbus::Pdu ApbSimulator::serveItems(const modbus::Pdu& request, const modbus::Access& access) {
    const modbus::Range range = touchedBy(access);
    const bool isWritable = liesWithin(range, 0x4680, 0x80) || liesWithin(range, 0x4700, 0x100) ||
                            liesWithin(range, 0x4800, 0x2000);
    if (!isWritable && !liesWithin(range, 0x4600, 0x80)) {
        return refuse(request, kIllegalAddress, "address");
    }
    if (access.written && !isWritable) {
        return refuse(request, kIllegalAddress, "read-only");
    }
    Words words;
    for (int i = 0; i < range.count; ++i) {
        words.push_back(
            itemWord(range.address, i, access.written ? std::optional(access.values[i]) : std::nullopt));
    }
    return modbus::accessReply(request, words);
}

modbus::Pdu ApbSimulator::serveBlock(const modbus::Pdu& request, const modbus::Access& access) {
    const modbus::Range range = touchedBy(access);
    const bool isRunningValue = range.address >= 0xC000;
    if (range.count != 2 || range.address % (isRunningValue ? 32 : 4) != 0) {
        return refuse(request, kIllegalAddress, "two-registers");
    }
    if (access.written && isRunningValue) {
        return refuse(request, kIllegalAddress, "read-only");
    }
    const int block = range.address % 0x4000 / 32;
    std::int32_t& value = isRunningValue ? runningValue(block) : parameter(block, range.address % 32 / 4);
    if (access.written) {
        value = static_cast<std::int32_t>(std::uint32_t{access.values[0]} << 16 | access.values[1]);
    }
    return modbus::accessReply(
        request, Words{static_cast<std::uint16_t>(value >> 16), static_cast<std::uint16_t>(value)});
}

modbus::Pdu ApbSimulator::serveClock(const modbus::Pdu& request, const modbus::Access& access) {
    if (touchedBy(access) != modbus::Range{.address = 0x7FF9, .count = 4}) {
        return refuse(request, kIllegalAddress, "clock-size");
    }
    if (access.written) {
        const Bytes bytes = toBytes(access.values);
        const auto time = timeInDigits(ByteView(bytes).first(4), ByteView(bytes).last(3));
        if (!time || bytes[4] > 6) {
            return refuse(request, kIllegalValue, "clock-value");
        }
        rtc_.set(*time);
        hasLostTime = false;
        weekdayError = (bytes[4] + 7 - weekdayNumber(*time)) % 7;
        if (weekdayError != 0) {
            breakRule("weekday");
        }
    }
    std::string digits = formatCivilTime(rtc_.shown());
    digits.replace(digits.find('T'), 1,
                   "0" + std::to_string((weekdayNumber(rtc_.shown()) + weekdayError) % 7));
    std::erase_if(digits, [](char c) { return c == '-' || c == ':'; });
    return modbus::accessReply(request, hasLostTime ? Words(4) : toWords(fromHex(digits).value_or(Bytes(8))));
}

modbus::Pdu ApbSimulator::serveAddress(const modbus::Pdu& request, const modbus::Access& access) {
    if (touchedBy(access).count != 1 || (access.written && lowByte(access.values[0]) == 255)) {
        return refuse(request, kIllegalValue, "plc-address");
    }
    if (access.written) {
        setUnit(lowByte(access.values[0]));
    }
    return modbus::accessReply(request, Words{static_cast<std::uint16_t>(unit())});
}

std::optional<modbus::Pdu> ApbSimulator::serveGroup(const modbus::Pdu& request) {
    const bool isWrite = request[0] == 0x42;
    if (request.size() != (isWrite ? 14U : 5U) || wordAt(request, 3) != 4 || request[2] % 8 != 0) {
        return refuse(request, kIllegalValue, "group-request");
    }
    std::vector<Group>& list = groups_[request[1]];
    const std::size_t index = request[2] / 8U;
    if (isWrite) {
        Group group{};
        std::copy(request.begin() + 6, request.end(), group.begin());
        if (index >= list.size()) {
            return refuse(request, kIllegalAddress, "group-added");
        }
        if (group[0] > 1 || modeNumber(group) == 0 ||
            !timeInDigits(Bytes{0x20, 0, 1, 1}, ByteView(group).last(3))) {
            return refuse(request, kIllegalValue, "group-value");
        }
        list[index] = group;
        return modbus::Pdu(request.begin(), request.begin() + 5);
    }
    // Asking beyond the last group breaks no rule: it is the only way to find the end.
    if (index >= list.size() && missingGroup != MissingGroup::Zeros) {
        return missingGroup == MissingGroup::Refused
                   ? std::optional(modbus::exceptionReply(0x41, kIllegalAddress))
                   : std::nullopt;
    }
    const Group group = index < list.size() ? list[index] : Group();
    modbus::Pdu reply = {0x41, 8};
    reply.insert(reply.end(), group.begin(), group.end());
    return reply;
}

}  // namespace panelside::apb
