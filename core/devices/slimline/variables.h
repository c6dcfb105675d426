#pragma once

#include "core/devices/slimline/location.h"
#include "core/drivers/device_config.h"

namespace panelside::slimline {

/// A variable as the project keeps it: the tag "MX100.64:REAL", whose "label" is its name.
struct Variable {
    std::string name;
    Location location;
    std::string comment;
    std::string unit;
    /// A restore may write it.
    bool isSetting = false;

    bool operator==(const Variable&) const = default;
};

/// In the order of their addresses.
std::vector<Variable> variablesOf(const DeviceConfig& config);

/// Adds it, in place of the one at `replaced` if that is given. Refuses a name or a location that is taken.
Status putVariable(DeviceConfig& config, const Variable& variable,
                   const std::optional<Location>& replaced = {});
void removeVariable(DeviceConfig& config, const Location& location);

/// A warning if it shares bytes with one of the others, which a program may do on purpose.
std::optional<Error> overlapWarning(const Variable& variable, const std::vector<Variable>& others);

}  // namespace panelside::slimline
