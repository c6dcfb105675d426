#pragma once

#include "core/import/sheet.h"

// ModbusScope's projects (.mbs, as XML or JSON), and the ModbusControl lists (.mbc) that it imports.
namespace panelside::import {

/// Any XML counts, so that its format can be named.
bool isScopeFile(std::string_view text);
/// As one plain list. A row's line is its place in that list.
Result<std::vector<Sheet>> readScopeFile(std::string text);

}  // namespace panelside::import
