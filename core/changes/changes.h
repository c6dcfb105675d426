#pragma once

#include "core/drivers/driver.h"

namespace panelside {

// The one way to write. The window, the command line, restore and the clocks all come through here.

/// Checks every edit, reads the old values, orders the steps and adds prerequisites. It only reads.
Result<Plan> planChanges(Driver& driver, const std::vector<Edit>& edits, const Progress& progress = {});

enum class Consent { Withheld, Given };

/// Logs, writes and reads back each step in turn, and stops at the first that does not succeed.
ChangeReport applyPlan(Driver& driver, Plan plan, Consent consent, const Progress& progress = {});

/// Sends a PDU as it is. Anything but a known read needs consent, keeps the device's rules, and is logged.
Result<modbus::Pdu> sendRaw(Driver& driver, const modbus::Pdu& request, Consent consent);

}  // namespace panelside
