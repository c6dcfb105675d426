#pragma once

#include <array>

#include "core/simulation/simulated_rtc.h"
#include "core/simulation/simulator.h"

namespace panelside::slimline {

/// A SlimLine that runs a conveyor. While the BOOL at 128 is set, the REAL at 132 follows the setpoint at
/// 136, and the UDINT at 140 counts crates. With the base 20000 it is newer firmware, which has both bases.
class SlimLineSimulator : public Simulator {
public:
    SlimLineSimulator(const Catalog& catalog, Clock& clock);

    /// MX100, for tests.
    std::array<std::uint8_t, 4096>& memory() { return memory_; }
    SimulatedRtc& rtc() { return rtc_; }
    /// The clock reads as zeros until it is set.
    bool hasLostTime = false;

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;

private:
    modbus::Pdu serveMemory(const modbus::Pdu& request, const modbus::Access& access,
                            const modbus::Range& range);
    modbus::Pdu serveClock(const modbus::Pdu& request, const modbus::Access& access,
                           const modbus::Range& range);
    modbus::Pdu serveEpoch(const modbus::Pdu& request, const modbus::Access& access);
    void scan();
    std::uint32_t load(int byte) const;
    void store(int byte, std::uint32_t bits, int size = 4);

    bool hasLowBase_;
    std::array<std::uint8_t, 4096> memory_{};
    SimulatedRtc rtc_;
    Instant lastScan_;
    double cratePart_ = 0;
};

}  // namespace panelside::slimline
