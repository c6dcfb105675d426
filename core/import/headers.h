#pragma once

#include <span>

#include "core/import/sheet.h"

// Which rows of a sheet head its tables.
namespace panelside::import {

/// It starts with "#", but not with a spreadsheet's error such as "#REF!".
bool isComment(const DelimitedRow& row);
/// Whether a cell could be an address.
bool holdsNumbers(const DelimitedRow& row);

/// The index of the list's first header, if it has one.
std::optional<std::size_t> findHeader(std::span<const DelimitedRow> rows);
/// The line of a header that names a name and an address column, or 0.
int namedHeaderLine(std::span<const DelimitedRow> rows);
/// How many rows hold an address under a header that names it.
std::size_t listedRowCount(const Sheet& sheet);

enum class Heads { Nothing, Registers, OtherTable };
/// For one of the rows below a list's header. Other tables list bits, error codes and the like.
Heads whatItHeads(std::span<const DelimitedRow> rows, std::size_t index,
                  std::optional<std::size_t> addressColumn);

/// "Address" over "Dec" and "Hex", or a header in a second language.
bool continuesHeader(const DelimitedRow& header, const DelimitedRow& below);
std::vector<std::string> joinHeaders(const DelimitedRow& header, const DelimitedRow& below);

}  // namespace panelside::import
