#pragma once

#include "core/files/delimited_text.h"

namespace panelside::import {

/// A workbook's sheet, or the cells of a text.
struct Sheet {
    std::string name;
    std::vector<DelimitedRow> rows;
};

/// A register list, opened but not yet understood.
struct ListFile {
    /// Without folder and suffix. It may hint at the table.
    std::string name;
    /// UTF-8. Empty for a workbook or another tool's XML, which come as sheets.
    std::string text;
    /// What the text was decoded from; empty if it was pasted.
    std::string encoding;
    std::vector<Sheet> sheets;
    /// What its format may have hidden.
    std::vector<Error> notices;
};

}  // namespace panelside::import
