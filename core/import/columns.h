#pragma once

#include <optional>
#include <span>

#include "core/files/delimited_text.h"

namespace panelside::import {

/// What a column of a register list means.
enum class Column {
    Unused,
    Name,
    Address,
    Table,
    Function,  ///< The function code, which tells the table.
    Type,
    Order,
    Bit,
    Length,
    Scale,
    Divisor,
    Decimals,
    Offset,
    Unit,
    Access,
    Min,
    Max,
    Description,
    Group,
};
inline constexpr int kColumnKinds = static_cast<int>(Column::Group) + 1;

/// One for each column of the list.
using Columns = std::vector<Column>;

std::optional<std::size_t> indexOf(const Columns& columns, Column column);
/// Empty if the list has no such column.
std::string_view cellOf(const DelimitedRow& row, const Columns& columns, Column column);

/// By the header's words, in English or Chinese. Where a word fits two meanings, the rows below decide.
Columns detectColumns(const DelimitedRow& header, std::span<const DelimitedRow> rows);

}  // namespace panelside::import
