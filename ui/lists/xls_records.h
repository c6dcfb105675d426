#pragma once

#include <map>
#include <string>
#include <vector>

namespace panelside::import {

/// What FreeXL leaves out of a sheet. Rows and columns count from 0.
struct XlsExtras {
    struct Merge {
        std::size_t firstRow = 0;
        std::size_t lastRow = 0;
        std::size_t column = 0;
    };

    bool isHidden = false;
    /// The results that were saved with the formulas, by row and column.
    std::map<std::pair<std::size_t, std::size_t>, std::string> results;
    std::vector<Merge> merges;
};

/// By the sheets' names, from the "Workbook" stream of Excel 97 to 2003. Empty for other versions.
std::map<std::string, XlsExtras> readXlsExtras(std::string_view stream);

}  // namespace panelside::import
