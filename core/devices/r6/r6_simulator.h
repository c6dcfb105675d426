#pragma once

#include <functional>

#include "core/simulation/simulator.h"

namespace panelside::r6 {

/// A six-axis robot that picks a part every cycle and counts it.
class R6Simulator : public Simulator {
public:
    struct Counter {
        std::uint32_t id = 0;
        std::uint32_t target = 0;
        std::uint32_t current = 0;
        /// It counts once in so many cycles; never if 0.
        int everyCycles = 0;
    };
    /// How the rows beyond the counter list are met.
    enum class Firmware { Extended, Refuses, Ignores };

    R6Simulator(const Catalog& catalog, Clock& clock);

    std::string version = "AM8-QC-RXE-7.8.02-bate7_FAKE_TGF_ENCODER";
    std::vector<Counter> counters;
    Firmware firmware = Firmware::Extended;
    std::uint16_t alarm = 0;
    std::uint32_t selected = 0;
    /// Stands for the pendant or another client, which may act between any two requests.
    std::function<void(const modbus::Pdu& request)> beforeRequest;

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;

private:
    void runCycles();
    std::chrono::milliseconds timeInCycle() const;
    Counter* findCounter(std::uint32_t id);
    /// Nothing unless the manuals allow a request of this start and size.
    std::optional<Words> readBasic(int address, int count) const;
    std::optional<Words> readExtended(int address, int count);
    modbus::Pdu serveWrite(const modbus::Pdu& request, const modbus::Access& access);

    Instant start_;
    std::int64_t cyclesDone_ = 0;
};

}  // namespace panelside::r6
