#include "core/simulation/simulator.h"

namespace panelside {

std::optional<modbus::Pdu> Simulator::handle(std::uint8_t unit, const modbus::Pdu& request) {
    if (request.empty()) {
        return std::nullopt;
    }
    overhear(request);
    return unit == unit_ ? serve(request) : std::nullopt;
}

void Simulator::breakRule(std::string rule) {
    constexpr std::size_t mostKept = 1000;
    if (brokenRules_.size() < mostKept) {
        brokenRules_.push_back(std::move(rule));
    }
}

modbus::Pdu Simulator::refuse(const modbus::Pdu& request, std::uint8_t exceptionCode, std::string rule) {
    breakRule(std::move(rule));
    return modbus::exceptionReply(request.front(), exceptionCode);
}

std::optional<modbus::Pdu> SimulatedBus::handle(std::uint8_t unit, const modbus::Pdu& request) {
    std::optional<modbus::Pdu> reply;
    for (const auto& simulator : simulators_) {
        if (auto own = simulator->handle(unit, request)) {
            reply = std::move(own);
        }
    }
    return reply;
}

std::optional<std::size_t> SimulatedBus::vendorRequestSize(ByteView start) const {
    for (const auto& simulator : simulators_) {
        if (const auto size = simulator->vendorRequestSize(start)) {
            return size;
        }
    }
    return std::nullopt;
}

}  // namespace panelside
