#pragma once

#include <string>

#include "core/modbus/pdu.h"

// Modicon references: a digit for the table, then the wire address plus one. 40001 is holding register 0.
namespace panelside {

/// Five digits, or six where the address needs them.
std::string modiconReference(modbus::Table table, int address);
/// Takes five or six digits.
std::optional<modbus::Range> parseModiconReference(std::string_view digits);

}  // namespace panelside
