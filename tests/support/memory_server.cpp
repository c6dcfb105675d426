#include "tests/support/memory_server.h"

namespace panelside::test {

MemoryServer::MemoryServer() : registers(0x10000), bits(0x10000) {
    for (int address = 0; address < std::ssize(registers); ++address) {
        registers[address] = initialValue(address);
        bits[address] = address % 3 == 0 ? 1 : 0;
    }
}

std::optional<modbus::Pdu> MemoryServer::handle(std::uint8_t unit, const modbus::Pdu& request) {
    if (!units.contains(unit)) {
        return std::nullopt;
    }
    const auto access = modbus::parseAccess(request);
    if (!access) {
        return modbus::exceptionReply(request[0], modbus::exception::kIllegalFunction);
    }
    for (const auto& range : {access->read, access->written}) {
        if (range && refused.lower_bound(range->address) != refused.lower_bound(range->end())) {
            return modbus::exceptionReply(request[0], modbus::exception::kIllegalAddress);
        }
    }
    const auto start = [&](const modbus::Range& range) {
        return (modbus::holdsBits(range.table) ? bits : registers).begin() + range.address;
    };
    if (access->written) {
        ++writes;
        std::copy(access->values.begin(), access->values.end(), start(*access->written));
    }
    Words values;
    if (access->read) {
        ++reads;
        values.assign(start(*access->read), start(*access->read) + access->read->count);
    }
    return modbus::accessReply(request, values);
}

}  // namespace panelside::test
