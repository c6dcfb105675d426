#pragma once

#include "core/import/register_list.h"

namespace panelside::import {

/// Rows under one header. A sheet may have several.
struct Block {
    std::vector<std::string> headers;
    ColumnReading reading;
    /// In RegisterList::rows, the end excluded.
    std::size_t first = 0;
    std::size_t end = 0;
    /// By the sheet's name or a title.
    std::optional<modbus::Table> table;
    std::string group;
    /// It lists bits, error codes or the like, and has no columns.
    bool isOtherTable = false;
    /// It is the rest of the list before such a table.
    bool goesOn = false;

    std::string_view header(Column column) const;
    bool has(Column column) const { return indexOf(reading.columns, column).has_value(); }
    bool namesThePoints() const { return has(Column::Name) && has(Column::Address); }
};

struct Layout {
    std::vector<DelimitedRow> rows;
    /// Never empty. A row outside them is a later header.
    std::vector<Block> blocks;
    int headerLine = 0;
    /// Titles and comments, folded, which may say how the list counts.
    std::string remarks;
    /// The same, as they are written.
    std::vector<std::string> titles;

    bool hasAnywhere(Column column) const;
};

Layout layOut(const std::vector<const Sheet*>& sheets, const ListOptions& options);

}  // namespace panelside::import
