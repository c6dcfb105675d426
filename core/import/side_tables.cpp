#include "core/import/side_tables.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/columns.h"
#include "core/import/headers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// The first column of each table, and the end of the last.
std::vector<std::size_t> tableEdges(const std::vector<std::string>& headers) {
    const auto address = std::ranges::find(headers, Column::Address,
                                           [](const std::string& cell) { return matchHeader(cell).column; });
    if (address == headers.end()) {
        return {};
    }
    const auto start = std::ranges::find_if(headers, [](const std::string& cell) { return !cell.empty(); });
    // "Address 0X" beside "Address 4X".
    const auto isLikeIt = [&](const std::string& other) {
        return std::ranges::equal(other, *address, [](char a, char b) {
            return a == b || isAllDigits(std::string{a, b});
        });
    };
    std::vector<std::size_t> edges;
    for (auto at = address; at != headers.end(); at = std::find_if(at + 1, headers.end(), isLikeIt)) {
        edges.push_back(static_cast<std::size_t>((at - headers.begin()) - (address - start)));
    }
    edges.push_back(headers.size());
    return edges;
}

DelimitedRow cellsBetween(const DelimitedRow& row, std::size_t first, std::size_t end) {
    DelimitedRow part{row.line};
    for (std::size_t i = first; i < std::min(end, row.cells.size()); ++i) {
        part.cells.push_back(row.cells[i]);
    }
    while (!part.cells.empty() && part.cells.back().empty()) {
        part.cells.pop_back();
    }
    return part;
}

}  // namespace

std::optional<Sheet> stackSideTables(const Sheet& sheet) {
    const auto header = std::ranges::find(sheet.rows, namedHeaderLine(sheet.rows), &DelimitedRow::line);
    const auto edges = header == sheet.rows.end() ? std::vector<std::size_t>() : tableEdges(header->cells);
    if (edges.size() < 3) {
        return std::nullopt;
    }
    Sheet stacked{sheet.name};
    for (std::size_t n = 0; n + 1 < edges.size(); ++n) {
        // Two columns of addresses for one name are one table.
        if (const DelimitedRow own = cellsBetween(*header, edges[n], edges[n + 1]);
            namedHeaderLine({&own, 1}) == 0) {
            return std::nullopt;
        }
        for (const DelimitedRow& row : sheet.rows) {
            DelimitedRow part = cellsBetween(row, edges[n], edges[n + 1]);
            // Above one of several tables, "Input" alone is clear.
            if (row.line < header->line && part.cells.size() == 1 && sameName(part.cells.front(), "input")) {
                part.cells.front() += " registers";
            }
            if (!part.cells.empty()) {
                stacked.rows.push_back(std::move(part));
            }
        }
    }
    return stacked.rows.size() <= kMaxDelimitedRows ? std::optional(std::move(stacked)) : std::nullopt;
}

}  // namespace panelside::import
