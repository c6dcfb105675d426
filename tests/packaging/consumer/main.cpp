#include <iostream>

#include "core/modbus/client.h"
#include "core/modbus/errors.h"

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

}  // namespace

int main() {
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
