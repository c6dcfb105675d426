#pragma once

#include <string>
#include <vector>

#include "core/base/error.h"

namespace panelside {

inline constexpr std::size_t kMaxDelimitedRows = 60'000;
inline constexpr std::size_t kMaxDelimitedColumns = 256;
/// In order of preference. The comma is last, since it may be a decimal mark.
/// A named array, since Clang may take a view's start and end from two copies of one literal.
inline constexpr char kSeparatorList[] = "\t;|,";
inline constexpr std::string_view kSeparators = kSeparatorList;

struct DelimitedRow {
    /// Where the row starts, counted from 1.
    int line = 0;
    /// Unquoted and trimmed, without the empty ones at the end.
    std::vector<std::string> cells;

    /// Empty past the end of the row.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

struct DelimitedText {
    char separator = ',';
    /// Empty rows are left out.
    std::vector<DelimitedRow> rows;
};

/// Splits UTF-8 CSV, TSV or cells pasted from a spreadsheet, with any line ends. Unless a separator is
/// given, it is the one that Excel's "sep=" line names, or else the one that gives the most even rows.
Result<DelimitedText> splitDelimited(std::string_view text, char separator = 0);

/// Spreadsheets and web pages also pad with no-break and full-width spaces.
std::string withoutPadding(std::string_view cell);
/// errc::kTableTooLarge
Error tableTooLarge();

namespace errc {
// Facts: line.
inline constexpr ErrorCode kOpenQuote{"table.open-quote", ErrorKind::Input};
// Facts: rows, columns (the limits).
inline constexpr ErrorCode kTableTooLarge{"table.too-large", ErrorKind::Input};
}  // namespace errc

}  // namespace panelside
