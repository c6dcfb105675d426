#pragma once

#include "core/import/entry.h"

namespace panelside::import {

/// Some lists give a block's first and last address on its first row, and none on the others. Those follow on
/// if their widths fill the block exactly, and are bad otherwise.
void fillAddressBlocks(std::vector<Entry>& entries);

}  // namespace panelside::import
