#pragma once

#include "core/modbus/link_config.h"
#include "core/simulation/simulator.h"

namespace panelside {

/// The simulators of a link that is marked as simulated, served on a loopback port while this lives.
class SimulatedLink {
public:
    virtual ~SimulatedLink() = default;

    /// What to open in place of the link's own port or address.
    virtual LinkConfig address() const = 0;
    /// A device that was there before goes on as it was.
    virtual void setDevices(const std::vector<CatalogPtr>& catalogs) = 0;
    /// Runs `action` while the simulator serves no request.
    virtual void withSimulator(int deviceId, const std::function<void(Simulator&)>& action) = 0;
};

}  // namespace panelside
