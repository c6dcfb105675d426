#include "core/simulation/address_faults.h"

#include <algorithm>

namespace panelside {

modbus::Range behindFourByteAddresses(const modbus::Range& range) {
    return {range.table, 2 * range.address % 0x10000, 2 * range.count};
}

std::optional<modbus::Pdu> handleWithFourByteAddresses(modbus::Server& server, std::uint8_t unit,
                                                       const modbus::Pdu& request) {
    using namespace modbus::function;
    constexpr std::ptrdiff_t headSize = 5;
    const std::uint8_t code = request.front();
    if (code == kWriteRegister) {
        return modbus::exceptionReply(code, modbus::exception::kIllegalFunction);
    }
    if (std::ssize(request) < headSize ||
        (code != kReadHoldingRegisters && code != kReadInputRegisters && code != kWriteRegisters)) {
        return server.handle(unit, request);
    }
    const modbus::Range behind =
        behindFourByteAddresses({.address = wordAt(request, 1), .count = wordAt(request, 3)});
    modbus::Pdu translated = {code};
    appendWord(translated, static_cast<unsigned>(behind.address));
    appendWord(translated, static_cast<unsigned>(behind.count));
    translated.insert(translated.end(), request.begin() + headSize, request.end());
    auto reply = server.handle(unit, translated);
    return reply && reply->front() == kWriteRegisters ? modbus::accessReply(request, {}) : std::move(reply);
}

std::optional<modbus::Pdu> handleWithout(const std::vector<int>& missing, modbus::Server& server,
                                         std::uint8_t unit, const modbus::Pdu& request) {
    auto reply = server.handle(unit, request);
    const auto access = modbus::parseAccess(request);
    if (!reply || reply->front() != request.front() || !access || !access->read) {
        return reply;
    }
    Words shifted;
    int address = access->read->address;
    const Words values = modbus::replyValues(request, *reply);
    std::ranges::copy_if(values, std::back_inserter(shifted),
                         [&](std::uint16_t) { return std::ranges::count(missing, address++) == 0; });
    shifted.resize(values.size());
    return modbus::accessReply(request, shifted);
}

}  // namespace panelside
