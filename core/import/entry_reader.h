#pragma once

#include "core/import/entry.h"
#include "core/import/layout.h"

namespace panelside::import {

/// The rows that describe a value. The others get their reason in `list.rows`, which holds the layout's rows.
std::vector<Entry> readEntries(const Layout& layout, RegisterList& list, bool keepsReleased);

/// Gives the row no point, for this cause. A notice makes it skipped, and any other error bad.
void leaveOut(ListRow& row, Error cause);

}  // namespace panelside::import
