#pragma once

#include "core/import/inquiry.h"

namespace panelside::import {

/// Turns lengths and ranges of addresses into registers.
void countRegisters(Inquiry& inquiry, bool isHex);
/// A text without a length ends at the next address, which an unsorted list may give anywhere. The last of a
/// run of texts is as long as the one before it.
void boundTexts(std::vector<Entry>& entries);

}  // namespace panelside::import
