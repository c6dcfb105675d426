#pragma once

#include "core/import/sheet.h"

namespace panelside::import {

/// The plain list of an MCGS panel's channels, whose names give their places. Nothing for any other sheet.
std::optional<Sheet> plainMcgs(const Sheet& sheet);

}  // namespace panelside::import
