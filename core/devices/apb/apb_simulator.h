#pragma once

#include <array>
#include <map>

#include "core/simulation/simulated_rtc.h"
#include "core/simulation/simulator.h"

namespace panelside::apb {

/// An APB that runs a part washer. B0 (on-delay) and B1 (off-delay) time its cycle, B3 counts the cycles, B5
/// watches AI0, and the clock switches B2 and B6 drive Q2 and Q6.
class ApbSimulator : public Simulator {
public:
    using Group = std::array<std::uint8_t, 8>;
    /// The manual does not say how a group beyond the last is answered.
    enum class MissingGroup { Refused, Zeros, Silence };

    ApbSimulator(const Catalog& catalog, Clock& clock);

    std::optional<std::size_t> vendorRequestSize(ByteView start) const override;

    // For tests, in place of the PLC's own keys and terminals.
    void setRunning(bool running) { coils_[0] = running ? 1 : 0; }
    std::uint16_t& coil(int address) { return coils_.at(address); }
    std::int32_t& parameter(int block, int index) { return parameters_.at(block).at(index); }
    std::int32_t& runningValue(int block) { return runningValues_.at(block); }
    std::int32_t& d(int index) { return d_.at(index); }
    std::int16_t& am(int index) { return analog_[2].at(index); }
    std::vector<Group>& groups(int block) { return groups_[block]; }
    SimulatedRtc& rtc() { return rtc_; }

    MissingGroup missingGroup = MissingGroup::Refused;
    /// Days by which its weekday is ahead of its date's.
    int weekdayError = 0;
    /// The clock reads as zeros until it is set.
    bool hasLostTime = false;

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;
    void overhear(const modbus::Pdu& request) override;

private:
    modbus::Pdu serveCoils(const modbus::Pdu& request, const modbus::Access& access);
    modbus::Pdu serveItems(const modbus::Pdu& request, const modbus::Access& access);
    modbus::Pdu serveBlock(const modbus::Pdu& request, const modbus::Access& access);
    modbus::Pdu serveClock(const modbus::Pdu& request, const modbus::Access& access);
    modbus::Pdu serveAddress(const modbus::Pdu& request, const modbus::Access& access);
    std::optional<modbus::Pdu> serveGroup(const modbus::Pdu& request);
    /// One register of AI, AQ, AM or D: written if a value is given, and read. Between items it is 0.
    std::uint16_t itemWord(int address, int offset, std::optional<std::uint16_t> value);

    // The program, in simulated_program.cpp.
    void loadProgram();
    void scan();
    void drive(int address, bool on);
    int modeNumber(const Group& group) const;
    bool switchIsOn(int block);

    int wordStride_;
    int dStride_;
    bool isDLowFirst_;
    bool areModesBinary_;
    std::vector<std::uint16_t> coils_ = std::vector<std::uint16_t>(0x2600 + 2000);
    /// AI, AQ and AM.
    std::array<std::vector<std::int16_t>, 3> analog_;
    std::array<std::int32_t, 512> d_{};
    std::array<std::array<std::int32_t, 8>, 512> parameters_{};
    std::array<std::int32_t, 512> runningValues_{};
    std::map<int, std::vector<Group>> groups_;
    SimulatedRtc rtc_;
    std::optional<Instant> lastFrame_;
    bool gapWasShort_ = false;
    Instant cycleStart_;
    /// What the program last gave each output. It writes changes only, so that a forced one lasts till then.
    std::map<int, bool> driven_;
};

}  // namespace panelside::apb
