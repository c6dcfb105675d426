#pragma once

#include "core/modbus/client.h"

namespace panelside {

/// What a device says of itself. Each is empty if it does not say.
struct SelfDescription {
    // Function 43.
    std::string vendor;
    std::string product;
    std::string revision;
    /// Function 17.
    std::string serverId;

    /// "Acme PM100 V2.1"
    std::string text() const;
};

/// Asks by function 43, and by function 17 if that gives nothing. `model` holds the unit and the pacing.
SelfDescription askSelfDescription(modbus::Client& client, modbus::Request model);

}  // namespace panelside
