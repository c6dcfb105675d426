#pragma once

#include "core/import/layout.h"

namespace panelside::import {

/// What a column is like as a whole.
struct ColumnHabit {
    Column role = Column::Unused;
    /// Its header says that it means nothing to a point: "Default", "Version".
    bool isIrrelevant = false;
    bool holdsSigns = false;
    /// Its numbers are powers of ten, and so no examples or versions.
    bool holdsSteps = false;
    /// So "0,1" is a step in it, and not the two values of a switch.
    bool hasHundredths = false;
    /// A meaning of "span-header".
    std::string_view spanEnd;
};

std::vector<ColumnHabit> habitsOf(const Block& block, const std::vector<ListRow>& rows);

bool isBareNumber(std::string_view cell);
/// "0.1", "230 V".
bool isMereQuantity(std::string_view cell);

}  // namespace panelside::import
