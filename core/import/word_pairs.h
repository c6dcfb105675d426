#pragma once

#include "core/import/entry.h"

namespace panelside::import {

/// Marks two neighbouring rows if their texts are those of one value's words.
void pairUp(std::vector<Entry>& entries, bool keepsReleased);
/// Of a wide value in one row: "Power_L", or "0x44: LSB, 0x45: MSB" in its text.
std::optional<WordOrder> orderHintedBy(const Entry& entry);

}  // namespace panelside::import
