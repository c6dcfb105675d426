#include "core/import/layout.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/row_hints.h"

namespace panelside::import {
namespace {

constexpr std::size_t kMostTitleRows = 50;

bool holdsNumbers(const DelimitedRow& row) {
    return std::ranges::any_of(
        row.cells, [](const std::string& cell) { return addressNumber(cell, false).has_value(); });
}

struct HeaderRating {
    int merit = 0;
    bool hasName = false;
    bool hasAddress = false;
};

HeaderRating rateHeader(const DelimitedRow& row) {
    HeaderRating rating;
    std::vector<bool> seen(kColumnKinds);
    for (const std::string& cell : row.cells) {
        const HeaderMatch match = matchHeader(cell);
        if (match.strength != HeaderMatch::None && !seen[static_cast<std::size_t>(match.column)]) {
            seen[static_cast<std::size_t>(match.column)] = true;
            rating.merit += match.strength == HeaderMatch::Part ? 1 : 2;
            rating.hasName =
                rating.hasName || match.column == Column::Name || match.column == Column::Description;
            rating.hasAddress =
                rating.hasAddress || match.column == Column::Address || match.column == Column::Offset;
        }
    }
    return rating;
}

/// "No., Version, Date, Notes" heads the document's history.
bool headsRevisions(const DelimitedRow& row) {
    return std::ranges::count_if(row.cells, [](const std::string& cell) {
               return meaningOf("revision", foldWord(cell)).has_value();
           }) >= 2;
}

/// The index of the row that reads most like a header.
std::optional<std::size_t> bestHeader(std::span<const DelimitedRow> rows, bool mustNamePoints) {
    std::optional<std::size_t> best;
    int most = 2;
    int dataRows = 0;
    for (std::size_t i = 0; i < std::min(rows.size(), kMostTitleRows); ++i) {
        const HeaderRating rating = rateHeader(rows[i]);
        const bool namesPoints = rating.hasName && rating.hasAddress;
        const bool isData = holdsNumbers(rows[i]);
        if (!rating.hasAddress && headsRevisions(rows[i])) {
            continue;
        }
        const int merit = rating.merit + (namesPoints ? 4 : 0);
        if (merit > most && (namesPoints ? !isData || rating.merit >= 4 : !mustNamePoints && !isData)) {
            best = i;
            most = merit;
            dataRows = 0;
        } else if (isData && best && most > 6 && ++dataRows == 2) {
            break;  // A better one further down heads another table.
        }
    }
    return best;
}

bool isLaterHeader(const DelimitedRow& row) {
    if (row.cells.size() < 2 || std::ranges::any_of(row.cells, isAllDigits) || holdsNumbers(row)) {
        return false;
    }
    const HeaderRating rating = rateHeader(row);
    return rating.hasName && rating.hasAddress && rating.merit >= 4;
}

/// Without known words, it is the row of texts right above the first with numbers.
std::optional<std::size_t> findHeader(std::span<const DelimitedRow> rows) {
    if (const auto best = bestHeader(rows, false)) {
        return best;
    }
    const auto top = rows.first(std::min(rows.size(), kMostTitleRows));
    if (std::ranges::any_of(top, headsRevisions)) {
        if (const auto later = std::ranges::find_if(rows, isLaterHeader); later != rows.end()) {
            return later - rows.begin();
        }
    }
    const auto data = std::ranges::find_if(
        top, [](const DelimitedRow& row) { return row.cells.size() > 1 && holdsNumbers(row); });
    if (data == top.begin() || data == top.end() || data[-1].cells.size() < 2) {
        return std::nullopt;
    }
    return data - top.begin() - 1;
}

/// "Address" over "Dec" and "Hex", or a header in a second language.
bool continuesHeader(const DelimitedRow& header, const DelimitedRow& below) {
    const bool holdsData = holdsNumbers(below) || std::ranges::any_of(below.cells, looksLikeBareHex);
    return !holdsData && rateHeader(below).merit >= 2 && below.cells != header.cells &&
           std::ranges::count_if(below.cells, [](const std::string& cell) { return !cell.empty(); }) >= 2 &&
           std::ranges::none_of(
               below.cells,
               [](const std::string& cell) { return readType(cell) && !sameName(cell, "hex"); }) &&
           !below.cells.front().starts_with('#');
}

std::vector<std::string> joinHeaders(const DelimitedRow& header, const DelimitedRow& below) {
    std::vector<std::string> joined(std::max(header.cells.size(), below.cells.size()));
    std::string above;
    for (std::size_t i = 0; i < joined.size(); ++i) {
        above = header.cell(i).empty() ? above : std::string(header.cell(i));
        const std::string own(below.cell(i));
        const Column column = matchHeader(own).column;
        joined[i] = own.empty() || own == above                      ? std::string(header.cell(i))
                    : column == Column::Min || column == Column::Max ? own
                                                                     : join({above, " (", own, ")"}, "");
    }
    return joined;
}

std::map<std::size_t, Column> givenColumns(const Answers& answers, std::size_t width) {
    std::map<std::size_t, Column> given;
    for (const auto& [key, value] : answers) {
        const auto number =
            key.starts_with("column.") ? parseInteger(key.substr(7), 1, std::int64_t(width)) : std::nullopt;
        if (const auto column = parseColumn(value); number && column) {
            given[*number - 1] = *column;
        }
    }
    return given;
}

/// "Input register" over the addresses, or a function code in a header or above the only table.
std::optional<modbus::Table> tableInHeaders(const Block& block, const std::string& titles) {
    if (block.has(Column::Table) || block.has(Column::Function)) {
        return std::nullopt;
    }
    const auto named = tableInTitle(block.header(Column::Address));
    const auto table = named ? named : tableOfFunctionIn(titles + "\n" + join(block.headers, "\n"));
    // Coils are seldom all that a list has.
    return named || !table || !modbus::holdsBits(*table) ? table : std::nullopt;
}

/// Puts the sheet's rows below its header into the layout, and cuts them at each later header.
void addSheet(Layout& layout, const Sheet& sheet, const std::optional<int>& headerLine, bool isOneOfSeveral) {
    const std::span<const DelimitedRow> rows = sheet.rows;
    auto header = headerLine ? std::nullopt : findHeader(rows);
    std::size_t below = header ? *header + 1 : 0;
    if (headerLine) {
        below = std::ranges::upper_bound(rows, *headerLine, {}, &DelimitedRow::line) - rows.begin();
        header = below > 0 && rows[below - 1].line == headerLine ? std::optional(below - 1) : std::nullopt;
    }
    Block block{.first = layout.rows.size(),
                .table = sheet.name.size() > 1 ? readTable(sheet.name) : std::nullopt};
    block.group = isOneOfSeveral ? sheet.name : "";
    for (const DelimitedRow& title : rows.first(header.value_or(0))) {
        layout.remarks += foldWord(join(title.cells, "")) + " ";
        if (std::ranges::count_if(title.cells, [](const std::string& cell) { return !cell.empty(); }) <= 2) {
            layout.titles.emplace_back(trimmed(join(title.cells, " ")));
        }
        if (title.cells.size() == 1 && title.line + 2 >= rows[*header].line && !block.table) {
            block.table = readTable(title.cells.front());
        }
    }
    if (header) {
        const bool hasTwoRows = below < rows.size() && continuesHeader(rows[*header], rows[below]);
        block.headers = hasTwoRows ? joinHeaders(rows[*header], rows[below++]) : rows[*header].cells;
    }
    if (layout.blocks.empty()) {
        layout.headerLine = header ? rows[*header].line : headerLine.value_or(0);
    }
    for (const DelimitedRow& row : rows.subspan(below)) {
        if (header && row.cells != rows[*header].cells && !row.cells.front().starts_with('#') &&
            isLaterHeader(row)) {
            block.end = layout.rows.size();
            layout.blocks.push_back(block);
            block = {.headers = row.cells, .first = block.end + 1, .group = block.group};
            header = &row - rows.data();
        }
        layout.rows.push_back(row);
    }
    block.end = layout.rows.size();
    layout.blocks.push_back(std::move(block));
}

}  // namespace

std::string_view Block::header(Column column) const {
    const auto index = indexOf(reading.columns, column);
    return index ? std::string_view(headers[*index]) : std::string_view();
}

bool Layout::hasAnywhere(Column column) const {
    return std::ranges::any_of(blocks, [&](const Block& block) { return block.has(column); });
}

int namedHeaderLine(std::span<const DelimitedRow> rows) {
    const auto header = bestHeader(rows, true);
    return header ? rows[*header].line : 0;
}

std::size_t listedRowCount(const Sheet& sheet) {
    const auto header = bestHeader(sheet.rows, false);
    if (!header || !rateHeader(sheet.rows[*header]).hasAddress ||
        meaningOf("revision", foldWord(sheet.name))) {
        return 0;
    }
    return std::ranges::count_if(std::span(sheet.rows).subspan(*header + 1), [](const DelimitedRow& row) {
        return holdsNumbers(row) || std::ranges::any_of(row.cells, looksLikeBareHex);
    });
}

Layout layOut(const std::vector<const Sheet*>& sheets, const ListOptions& options) {
    Layout layout;
    for (const Sheet* sheet : sheets) {
        addSheet(layout, *sheet, sheets.size() == 1 ? options.headerLine : std::nullopt, sheets.size() > 1);
    }
    const std::vector<std::string> firstHeaders = layout.blocks.front().headers;
    for (Block& block : layout.blocks) {
        const auto rows = std::span(layout.rows).subspan(block.first, block.end - block.first);
        const bool isLikeTheFirst = block.headers == firstHeaders;
        for (const DelimitedRow& row : rows) {
            const bool isComment = row.cells.front().starts_with('#');
            block.headers.resize(std::max(block.headers.size(), isComment ? 0 : row.cells.size()));
        }
        block.reading =
            detectColumns(block.headers, rows,
                          givenColumns(isLikeTheFirst ? options.answers : Answers(), block.headers.size()),
                          options.keepsReleased);
        if (!block.table && !options.keepsReleased) {
            block.table = tableInHeaders(block, layout.blocks.size() == 1 ? join(layout.titles, "\n") : "");
        }
    }
    return layout;
}

}  // namespace panelside::import
