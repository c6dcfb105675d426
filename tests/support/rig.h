#pragma once

#include "core/changes/changes.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_line.h"
#include "core/simulation/simulator.h"

namespace panelside::test {

/// One driver and one simulator on an in-memory RTU line, on a clock that takes no real time.
class Rig {
public:
    /// `truth` holds the settings that the simulator follows, where they differ from the driver's.
    explicit Rig(const DeviceConfig& config, const Settings& truth = {},
                 modbus::Framing framing = modbus::Framing::Rtu);

    Driver& driver() { return *link->drivers().begin()->second; }
    template <typename Own>
    Own& device() {
        return dynamic_cast<Own&>(*simulator);
    }

    Reading read(std::string_view name);
    /// The value as text, or the error's id.
    std::string text(std::string_view name);
    Result<Plan> plan(const std::vector<Edit>& edits) { return planChanges(driver(), edits); }
    /// Plans and applies, and says "ok" or the error's id.
    std::string write(const std::vector<Edit>& edits, Consent consent = Consent::Withheld);
    /// The simulator's broken rules, joined by commas.
    std::string brokenRules() const;
    /// The PDUs of the writes that were sent, in hex, joined by " | ".
    std::string writesSent() const;

    ManualClock clock;
    WritePolicy policy;
    std::shared_ptr<Simulator> simulator;
    SimulatedLine* line = nullptr;
    /// Every frame so far.
    std::vector<modbus::Traffic> requests;
    std::vector<modbus::Traffic> replies;
    std::unique_ptr<Link> link;
};

}  // namespace panelside::test
