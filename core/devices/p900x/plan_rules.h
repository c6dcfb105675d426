#pragma once

#include "core/drivers/driver.h"

namespace panelside::p900x {

/// Encodes each alarm level for the mode that will be in force, and warns where a new mode rescales a level.
Status settleAlarmScales(Driver& driver, Plan& plan);

/// Keeps SV within LSPL and USPL, and orders the steps so that it stays within them all the way.
Status keepLimits(Driver& driver, Plan& plan);

/// Refuses a write between two menus. Addresses seem to count bytes, so it may reach the menu before it.
Status checkStartsMenu(const Driver& driver, const modbus::Range& range);

}  // namespace panelside::p900x
