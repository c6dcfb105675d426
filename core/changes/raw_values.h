#pragma once

#include "core/changes/changes.h"

namespace panelside {

/// What a review would say of the values in a raw write, beyond rawWarnings(): a setpoint outside its limits,
/// or a watchdog that nobody feeds. It only reads. What stops the write is left for sendRaw() to say.
std::vector<Error> rawValueWarnings(Driver& driver, const modbus::Pdu& request);

}  // namespace panelside
