#pragma once

#include "core/import/column_contents.h"
#include "core/import/columns.h"

namespace panelside::import {

/// The role that a column asks for. Of several that ask for one, the greatest merit gets it.
struct Claim {
    Column column = Column::Unused;
    int merit = 0;
};

/// By its header, as far as the cells bear that out, or by the cells alone.
Claim claimOf(const std::string& header, const HeaderMatch& match, const ColumnContents& seen,
              bool keepsReleased);

}  // namespace panelside::import
