#pragma once

#include "core/drivers/catalog.h"

namespace panelside {

/// A relay's or a PLC's program may hold a PV, an SV and an MV, and a register list may gain them. The
/// numbers of a digital I/O module and of a robot are counts and positions.
inline bool canHaveControlLoop(const Catalog& catalog) {
    const std::string& type = catalog.profile().id;
    return type != "dam" && type != "r6";
}

}  // namespace panelside
