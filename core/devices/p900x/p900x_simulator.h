#pragma once

#include "core/devices/p900x/oven.h"
#include "core/simulation/simulator.h"

namespace panelside::p900x {

/// A P900X that controls an oven and runs its program. The settings block-layout ("auto" is packed),
/// tail-addresses and segment-scale choose which reading of the manual it follows.
class P900xSimulator : public Simulator {
public:
    P900xSimulator(const Catalog& catalog, Clock& clock);

    /// A menu by its wire address, as someone at the panel would see or set it.
    std::int16_t& menu(int address) { return menus_[address]; }
    bool isPaused() const { return paused_; }

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;
    void overhear(const modbus::Pdu& request) override;

private:
    modbus::Pdu readMenus(const modbus::Pdu& request, const modbus::Range& range);
    modbus::Pdu writeMenu(const modbus::Pdu& request, int address, std::int16_t value);
    bool exists(int address) const;
    void commandProgram(int command);

    void catchUp();
    void runProgram(double seconds);
    void control(double seconds);
    double tenths(int address) const { return menus_[address] / 10.0; }

    std::string layout_;
    int autoTuneAddress_;
    double segmentDivisor_;
    std::vector<std::int16_t> menus_;

    Oven oven_;
    PidController pid_;
    Instant simulatedUntil_;
    double age_ = 0;
    double tuningSeconds_ = 0;

    bool paused_ = false;
    int segment_ = 0;
    double segmentSeconds_ = 0;
    double segmentStart_ = 0;

    std::optional<Instant> lastWrite_;
    bool writeCameTooSoon_ = false;
};

}  // namespace panelside::p900x
