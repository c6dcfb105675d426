#pragma once

#include "core/devices/slimline/variables.h"

namespace panelside::slimline {

inline constexpr std::size_t kMaxDeclarationBytes = 1'000'000;
inline constexpr std::size_t kMaxDeclarations = kMemorySize;

/// One variable of a pasted text, or why a statement gives none.
struct Declared {
    /// From 1.
    int line = 0;
    Result<Variable> variable;
};

/// Reads IEC 61131-3 declarations such as "Speed AT %MD100.64 : REAL; (* rpm *)". VAR blocks, attributes and
/// initial values are passed over, and an array of one dimension gives a variable for each element.
Result<std::vector<Declared>> parseDeclarations(std::string_view text);

/// Puts them into the configuration. One whose name is there already moves, and keeps its unit and its mark
/// as a setting. One that cannot be put gets the reason in its place.
void adoptDeclared(DeviceConfig& config, std::vector<Declared>& declared);

/// The line that parseDeclarations takes back.
std::string declarationOf(const Variable& variable);

}  // namespace panelside::slimline
