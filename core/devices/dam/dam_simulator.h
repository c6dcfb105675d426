#pragma once

#include <array>

#include "core/simulation/simulator.h"

namespace panelside::dam {

/// A module on a conveyor: its first inputs pulse, and its watchdog trips when it is not fed.
class DamSimulator : public Simulator {
public:
    DamSimulator(const Catalog& catalog, Clock& clock);

    /// Lays the EEPROM out anew for a module whose offsets and record numbers count 1 or 2 bytes.
    void formatEeprom(int bytesPerRecord);

    std::array<Bytes, 8> files;
    /// By wire address.
    std::map<int, std::uint16_t> coils;
    std::map<int, std::uint16_t> inputs;
    std::map<int, std::uint16_t> registers;

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;

private:
    void runInputs();
    void runWatchdog();
    modbus::Pdu serveAccess(const modbus::Pdu& request, const modbus::Access& access);
    void writeRegister(int address, std::uint16_t value);
    modbus::Pdu serveFile(const modbus::Pdu& request);

    int inputCount_;
    int outputCount_;
    bool countsLowFirst_;
    int bytesPerRecord_ = 2;
    Instant start_;
    Instant lastRun_;
    Instant lastFed_;
};

}  // namespace panelside::dam
