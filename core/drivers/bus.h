#pragma once

#include "core/drivers/catalog.h"
#include "core/modbus/client.h"

namespace panelside {

class WritePolicy;

/// What the devices of one link share.
struct Line {
    modbus::Client& client;
    const WritePolicy& policy;
    /// As LinkConfig::endpoint, for the change log.
    std::string endpoint;
    /// The longest that any of its devices asks for, since the rule counts every write on the line.
    Duration writeGap{};
    int deviceCount = 1;
    /// The units of the project's devices on it.
    std::vector<int> units;
};

/// One device's way onto its line. Every request passes here, so the unit, the pacing, read-only mode and
/// forbidden addresses are applied in one place.
class Bus {
public:
    Bus(Line& line, CatalogPtr catalog);

    /// A request with this device's unit, pacing, quirks and length rule, which the caller may adjust.
    modbus::Request request(modbus::Pdu pdu, modbus::Effect effect) const;
    Result<modbus::Pdu> send(const modbus::Request& request);
    Result<modbus::Pdu> send(modbus::Pdu pdu, modbus::Effect effect) {
        return send(request(std::move(pdu), effect));
    }

    /// To every device on the line, under the rules of this one.
    Status broadcast(modbus::Pdu pdu);

    Result<Words> read(const modbus::Range& range);
    /// In one request, by the simplest function that the device has.
    Status write(const modbus::Range& range, WordView values, modbus::Effect effect = modbus::Effect::Write);
    Result<modbus::Pdu> writePdu(const modbus::Range& range, WordView values) const;
    /// Why send() would refuse this request, if it would.
    Status permits(const modbus::Request& request) const;

    int unit() const { return unit_; }
    /// After the device has taken a new address.
    void setUnit(int unit) { unit_ = unit; }
    /// While a device is taken for dead, its reads get no retries.
    void setProbing(bool probing) { probing_ = probing; }
    /// How many writes have gone to the client. If a failed step left it unchanged, nothing was sent.
    std::uint64_t writesSent() const { return writesSent_; }

    Line& line() const { return line_; }
    Clock& clock() const { return line_.client.clock(); }

private:
    Line& line_;
    CatalogPtr catalog_;
    int unit_;
    bool probing_ = false;
    std::uint64_t writesSent_ = 0;
};

}  // namespace panelside
