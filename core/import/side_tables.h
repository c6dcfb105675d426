#pragma once

#include <optional>

#include "core/import/sheet.h"

namespace panelside::import {

/// Tables that stand side by side under repeated headers, put one below the other. Nothing for other sheets.
std::optional<Sheet> stackSideTables(const Sheet& sheet);

}  // namespace panelside::import
