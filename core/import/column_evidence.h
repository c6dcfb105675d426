#pragma once

#include "core/import/column_contents.h"
#include "core/import/columns.h"

namespace panelside::import {

/// What the cells show beyond doubt, whatever the header says.
Column provenByCells(const ColumnContents& seen, Column byHeader);
/// Whether the cells could be what the header says.
bool cellsAllow(const ColumnContents& seen, const HeaderMatch& match);

}  // namespace panelside::import
