#pragma once

#include "core/base/clock.h"
#include "core/drivers/catalog.h"
#include "core/modbus/server.h"

namespace panelside {

/// A simulated device that keeps its manual's rules and records each one that a client breaks.
/// The catalog gives its unit and settings. A strict one takes no address or encoding from there,
/// or it would share the driver's mistakes.
class Simulator : public modbus::Server {
public:
    Simulator(const Catalog& catalog, Clock& clock) : clock_(clock), unit_(catalog.config().unit) {}

    std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override;

    /// Short ids such as "write-gap", oldest first. Only the first thousand are kept.
    const std::vector<std::string>& brokenRules() const { return brokenRules_; }
    int unit() const { return unit_; }

protected:
    /// A request for this unit, never empty.
    virtual std::optional<modbus::Pdu> serve(const modbus::Pdu& request) = 0;
    /// Every request on the line, before it is served.
    virtual void overhear(const modbus::Pdu& /*request*/) {}

    void breakRule(std::string rule);
    /// Records the rule and makes the exception reply.
    modbus::Pdu refuse(const modbus::Pdu& request, std::uint8_t exceptionCode, std::string rule);
    void setUnit(int unit) { unit_ = unit; }
    Clock& clock() const { return clock_; }

private:
    Clock& clock_;
    int unit_;
    std::vector<std::string> brokenRules_;
};

/// Several simulators on one line.
class SimulatedBus final : public modbus::Server {
public:
    void add(std::shared_ptr<Simulator> simulator) { simulators_.push_back(std::move(simulator)); }
    void remove(const std::shared_ptr<Simulator>& simulator) { std::erase(simulators_, simulator); }

    std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override;
    std::optional<std::size_t> vendorRequestSize(ByteView start) const override;

private:
    std::vector<std::shared_ptr<Simulator>> simulators_;
};

}  // namespace panelside
