// Usage: consumer [PORT tcp|rtu|ascii]
// With a port, it changes register 4 of unit 1 of a server on this computer. Without, it plays both sides.
#include <iostream>

#include "core/modbus/client.h"
#include "core/modbus/errors.h"
#include "loopback_stream.h"

using namespace panelside;

namespace {

/// Stands where a serial port would: it answers the P900X manual's read of the setpoint, and nothing else.
class ScriptedPort final : public modbus::ByteStream {
public:
    explicit ScriptedPort(Clock& clock) : clock_(clock) {}

    Status open(Duration /*timeout*/) override { return {}; }
    void close() override {}
    bool isOpen() const override { return true; }

    Status write(ByteView bytes) override {
        if (toHex(bytes) == "01 03 00 04 00 01 C5 CB") {
            pending_ = fromHex("01 03 02 03 E8 B8 FA").value();
        }
        return {};
    }

    Status read(Bytes& into, Duration timeout) override {
        clock_.sleepFor(pending_.empty() ? timeout : Duration());
        into.insert(into.end(), pending_.begin(), pending_.end());
        pending_.clear();
        return {};
    }

private:
    Clock& clock_;
    Bytes pending_;
};

Result<Words> readRegister(modbus::Client& client, int address) {
    const modbus::Pdu pdu = modbus::readRequest({.address = address}).value();
    return client.transact({.unit = 1, .pdu = pdu, .effect = modbus::Effect::Read})
        .map([&](const modbus::Pdu& reply) { return modbus::replyValues(pdu, reply); });
}

int talkToServer(std::uint16_t port, modbus::Framing framing) {
    LoopbackStream stream(port);
    modbus::Client client(stream, systemClock(), {.framing = framing, .timeout = std::chrono::seconds(20)});
    const auto readBack = readRegister(client, 4).and_then([&](const Words& old) {
        std::cout << "Read " << old.front() << '\n';
        const auto next = static_cast<std::uint16_t>(old.front() + 1);
        const modbus::Pdu pdu = modbus::writeRegisterRequest(4, next);
        return client.transact({.unit = 1, .pdu = pdu}).and_then([&](const modbus::Pdu&) {
            std::cout << "Wrote " << next << '\n';
            return readRegister(client, 4);
        });
    });
    if (!readBack) {
        std::cerr << readBack.error().id << '\n';
        return 1;
    }
    std::cout << "Read back " << readBack->front() << '\n';
    const auto beyond = readRegister(client, 60000);
    std::cout << "Register 60000: " << (beyond ? std::to_string(beyond->front()) : beyond.error().id) << '\n';
    return 0;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc == 3) {
        const std::string_view framing = argv[2];
        return talkToServer(static_cast<std::uint16_t>(std::stoi(argv[1])),
                            framing == "rtu"     ? modbus::Framing::Rtu
                            : framing == "ascii" ? modbus::Framing::Ascii
                                                 : modbus::Framing::Tcp);
    }
    ManualClock clock;
    ScriptedPort port(clock);
    modbus::Client client(port, clock, {.framing = modbus::Framing::Rtu});
    const auto setpoint = readRegister(client, 4);
    const auto silence = readRegister(client, 6);
    if (!setpoint || silence || !silence.error().is(errc::kTimeout)) {
        return 1;
    }
    std::cout << "SV = " << setpoint->front() << '\n';
    return 0;
}
