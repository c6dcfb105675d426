#pragma once

#include <map>
#include <optional>

#include "core/files/delimited_text.h"

namespace panelside::import {

/// What a column of a register list means. Only Unused and Description may stand more than once.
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
    Label,          ///< A second name, which stands in where the first is missing.
    SecondAddress,  ///< The address in another notation.
    EndAddress,
    Range,
    Choices,
    Invalid,
    Requires,
    Device,  ///< The Modbus unit.
};
inline constexpr int kColumnKinds = static_cast<int>(Column::Device) + 1;

/// "name", "second-address": the answers to "column.N".
std::string_view columnName(Column column);
std::optional<Column> parseColumn(std::string_view name);

/// One for each column of the list.
using Columns = std::vector<Column>;

std::optional<std::size_t> indexOf(const Columns& columns, Column column);

/// What a header's words say.
struct HeaderMatch {
    enum Strength { None, Part, Word, PrimaryWord };

    Column column = Column::Unused;
    Strength strength = None;
    int rank = 0;
};
HeaderMatch matchHeader(std::string_view header);

/// The rows that a table's columns are judged by.
using SurveyedRows = std::vector<const DelimitedRow*>;

struct ColumnReading {
    Columns columns;
    /// The meanings that rest on the cells alone and could well be wrong.
    std::vector<Column> doubtful;
    /// A second column of types, for the rows that leave the first empty.
    std::optional<std::size_t> spareType;
    /// "P1.02", "TempOut": a description says more to people.
    bool namesAreCodes = false;
};

/// By the headers, which may be empty, and by the cells below. `given` fixes some columns, by index.
ColumnReading detectColumns(const std::vector<std::string>& headers, const SurveyedRows& rows,
                            const std::map<std::size_t, Column>& given, bool keepsReleased);

}  // namespace panelside::import
