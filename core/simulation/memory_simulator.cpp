#include "core/simulation/memory_simulator.h"

namespace panelside {

MemorySimulator::MemorySimulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock), limits_(catalog.readLimits()) {
    tables_.fill(Words(0x10000));
    for (std::size_t code = 0; code < supported_.size(); ++code) {
        supported_[code] = catalog.supports(static_cast<std::uint8_t>(code));
    }
}

std::optional<modbus::Pdu> MemorySimulator::handle(std::uint8_t unit, const modbus::Pdu& request) {
    if (unit == 0 && this->unit() != 0 && !request.empty()) {
        serve(request);
        return std::nullopt;
    }
    return Simulator::handle(unit, request);
}

std::optional<modbus::Pdu> MemorySimulator::serve(const modbus::Pdu& request) {
    const auto access = modbus::parseAccess(request);
    if (!access || !supported_[request.front()]) {
        return refuse(request, modbus::exception::kIllegalFunction, "function");
    }
    if ((access->read && access->read->end() > 0x10000) ||
        (access->written && access->written->end() > 0x10000)) {
        return refuse(request, modbus::exception::kIllegalAddress, "address");
    }
    if (access->read &&
        access->read->count >
            (modbus::holdsBits(access->read->table) ? limits_.maxBits : limits_.maxRegisters)) {
        return refuse(request, modbus::exception::kIllegalValue, "request-size");
    }
    if (access->written) {
        std::copy(access->values.begin(), access->values.end(),
                  &at(access->written->table, access->written->address));
    }
    const WordView values =
        access->read ? WordView(&at(access->read->table, access->read->address), access->read->count)
                     : WordView();
    return modbus::accessReply(request, values);
}

}  // namespace panelside
