#pragma once

#include "core/monitor/health.h"
#include "core/project/project.h"

namespace panelside {

/// Another device of the project has the same port or address and the same unit. Only a file that was
/// edited or merged can hold such a pair.
std::optional<Error> unitListedTwice(const Project& project, const DeviceConfig& device);

/// The traffic suggests that two devices answer to this unit: one after the other, or both at once.
std::optional<Error> unitAnsweredTwice(const LinkHealth& health, int unit);

}  // namespace panelside
