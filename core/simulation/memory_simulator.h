#pragma once

#include <array>

#include "core/simulation/simulator.h"

namespace panelside {

/// Any plain device: four tables of memory that start at zero, behind its profile's limits.
class MemorySimulator : public Simulator {
public:
    MemorySimulator(const Catalog& catalog, Clock& clock);

    /// It also carries out a broadcast, in silence.
    std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override;

    std::uint16_t& at(modbus::Table table, int address) {
        return tables_[static_cast<std::size_t>(table)][address];
    }

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;

private:
    std::array<Words, 4> tables_;
    ReadLimits limits_;
    std::array<bool, 256> supported_{};
};

}  // namespace panelside
