#pragma once

#include "core/import/column_contents.h"

namespace panelside::import {

/// A column of texts that nothing else has claimed, or a description.
struct NameCandidate {
    std::size_t index = 0;
    HeaderMatch match;
    const ColumnContents* seen = nullptr;
    /// By its header.
    bool holdsRemarks = false;
};

/// Gives the reading its name column if no header has, or if that one is nearly empty, and a label where
/// the names are codes. `named` is the column that a header or the user has made the name.
void chooseNames(ColumnReading& reading, const std::vector<NameCandidate>& candidates,
                 const std::optional<NameCandidate>& named, bool mayReplace);
/// As the first release chose it: the description with the likeliest header.
std::optional<std::size_t> releasedName(const ColumnReading& reading,
                                        const std::vector<NameCandidate>& candidates);

}  // namespace panelside::import
