#pragma once

#include "core/import/entry.h"

namespace panelside::import {

/// Tells repeated names apart by their group or address, and ties the points that name others to them.
/// The entries' rows hold their points already.
void settleNames(const std::vector<Entry>& entries, std::vector<ListRow>& rows);

}  // namespace panelside::import
