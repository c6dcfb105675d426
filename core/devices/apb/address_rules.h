#pragma once

#include "core/drivers/driver.h"

namespace panelside::apb {

/// Whether the step gives the PLC a Modbus address.
bool movesAddress(const Step& step);

/// Refuses an address at which anything answers, in the project or not. Each probe gets `retries`.
Status checkNewAddress(Bus& bus, int unit, int retries);
/// Refuses an address that the line cannot take, warns of address 0, and checks raw points.
Status keepAddressRules(Driver& driver, Plan& plan);
/// The same for raw registers, and the rule that a block or the clock takes one whole value a request.
Status checkRawRegisters(Driver& driver, const modbus::Range& range, WordView values, int retries);

/// Reads back a change of address, and leaves the bus talking to wherever the PLC is.
Reading followAddress(Driver& driver, const Step& step, bool acknowledged);

}  // namespace panelside::apb
