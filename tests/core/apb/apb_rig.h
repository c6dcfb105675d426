#pragma once

#include "core/devices/apb/apb_simulator.h"
#include "core/devices/apb/blocks.h"
#include "tests/support/rig.h"

namespace panelside::test {

/// An APB whose project knows the simulator's program.
inline DeviceConfig typedApb(const Settings& settings = {}) {
    using apb::BlockType;
    DeviceConfig config{.type = "apb", .settings = settings};
    apb::putBlock(config, {0, BlockType::OnDelay, "Pump delay"});
    apb::putBlock(config, {1, BlockType::OffDelay});
    apb::putBlock(config, {2, BlockType::ClockSwitch, "Heating"});
    apb::putBlock(config, {3, BlockType::Counter});
    apb::putBlock(config, {5, BlockType::AnalogMonitor});
    return config;
}

class ApbRig : public Rig {
public:
    explicit ApbRig(const DeviceConfig& config = {.type = "apb"}, const Settings& truth = {})
        : Rig(config, truth) {}
    apb::ApbSimulator& plc() { return device<apb::ApbSimulator>(); }
};

}  // namespace panelside::test
