#pragma once

#include "core/modbus/client.h"
#include "core/modbus/errors.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"

namespace panelside::test {

inline constexpr Duration kCharacterAt9600{1042};

inline modbus::Request readOf(int address, int count = 1, std::uint8_t unit = 1) {
    return {.unit = unit,
            .pdu = modbus::readRequest({modbus::Table::HoldingRegister, address, count}).value(),
            .effect = modbus::Effect::Read};
}

inline modbus::Request writeOf(std::uint16_t address, std::uint16_t value, std::uint8_t unit = 1) {
    return {.unit = unit, .pdu = modbus::writeRegisterRequest(address, value)};
}

/// A client with a 300 ms time-out, and a device that answers in 30 ms.
struct Bench {
    explicit Bench(modbus::Framing framing = modbus::Framing::Rtu, unsigned seed = 1,
                   Duration characterTime = kCharacterAt9600)
        : options{.framing = framing,
                  .timeout = std::chrono::milliseconds(300),
                  .characterTime = framing == modbus::Framing::Tcp ? Duration() : characterTime},
          line(server, clock, framing, options.characterTime) {
        line.seed(seed);
        line.behaviour().replyDelay = std::chrono::milliseconds(30);
        client.setObserver([this](const modbus::Traffic& entry) { traffic.push_back(entry); });
    }

    void inject(std::string_view fault) { line.behaviour().faults.push_back(parseFault(fault).value()); }

    /// "right", "WRONG", or the error's id.
    std::string check(int address, int count = 1, std::uint8_t unit = 1) {
        const modbus::Request request = readOf(address, count, unit);
        const auto reply = client.transact(request);
        if (!reply) {
            return reply.error().id;
        }
        const auto first = server.registers.begin() + address;
        return modbus::replyValues(request.pdu, *reply) == Words(first, first + count) ? "right" : "WRONG";
    }

    ManualClock clock;
    MemoryServer server;
    modbus::ClientOptions options;
    SimulatedLine line;
    modbus::Client client{line, clock, options};
    std::vector<modbus::Traffic> traffic;
};

}  // namespace panelside::test
