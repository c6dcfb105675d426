#pragma once

#include "core/modbus/link_config.h"
#include "core/monitor/health.h"

namespace panelside {

struct Advice {
    /// Nothing if it concerns the whole link.
    std::optional<int> unit;
    /// The pattern that was seen. Its sentence says what to try.
    Error finding;
};

/// The link's advice first, then each unit's. Empty for a healthy link.
std::vector<Advice> adviseOn(const LinkConfig& link, const LinkHealth& health);

/// The unit ignores what follows closely on its last reply, and answers the rest.
std::optional<Error> unitNeedsPause(const LinkConfig& link, const LinkHealth& health, int unit);

}  // namespace panelside
