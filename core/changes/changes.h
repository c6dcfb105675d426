#pragma once

#include "core/drivers/driver.h"

namespace panelside {

// The one way to write. The window, the command line, restore and the clocks all come through here.

/// Checks every edit, reads the old values, orders the steps and adds prerequisites. It only reads.
Result<Plan> planChanges(Driver& driver, const std::vector<Edit>& edits, const Progress& progress = {});

enum class Consent { Withheld, Given };

/// Logs, writes and reads back each step in turn, and stops at the first that does not succeed. The steps
/// that it then leaves are logged too.
ChangeReport applyPlan(Driver& driver, Plan plan, Consent consent, const Progress& progress = {});

/// Logs edits that were agreed to, but never became a plan because the link or the device failed.
void logUnsent(Driver& driver, const std::vector<Edit>& edits, const Error& error);

/// What to tell before a PDU is sent. It asks nothing of the device.
std::vector<Error> rawWarnings(const Catalog& catalog, const modbus::Pdu& request);
/// Sends a PDU as it is. Anything but a known read needs consent, keeps the device's rules, and is logged.
Result<modbus::Pdu> sendRaw(Driver& driver, const modbus::Pdu& request, Consent consent);

}  // namespace panelside
