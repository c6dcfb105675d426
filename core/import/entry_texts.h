#pragma once

#include "core/import/entry.h"
#include "core/import/layout.h"

namespace panelside::import {

/// Lets a row's label or description stand in for a missing name, and a description label a code.
void completeTexts(Entry& entry, std::string_view description, const Block& block, bool keepsReleased);

}  // namespace panelside::import
