#pragma once

#include "core/import/entry.h"

namespace panelside::import {

/// Marks two neighbouring rows if their texts are those of one value's words.
void pairUp(std::vector<Entry>& entries, bool keepsReleased);

}  // namespace panelside::import
