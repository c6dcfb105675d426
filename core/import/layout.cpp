#include "core/import/layout.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/import/headers.h"
#include "core/import/row_hints.h"

namespace panelside::import {
namespace {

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

/// "Function code = 01" in the margin beside the first rows of one of several tables.
std::optional<modbus::Table> bitsInMargin(const Layout& layout, const Block& block) {
    constexpr std::size_t reach = 4;
    for (std::size_t row = block.first; row < std::min(block.end, block.first + reach); ++row) {
        const std::vector<std::string>& cells = layout.rows[row].cells;
        const bool isMargin = cells.size() <= block.headers.size() && block.headers[cells.size() - 1].empty();
        if (const auto table = isMargin ? tableOfFunctionIn(cells.back()) : std::nullopt;
            table && modbus::holdsBits(*table)) {
            return table;
        }
    }
    return std::nullopt;
}

/// The titles and notes above a sheet's first header.
void readTitles(Layout& layout, Block& block, std::span<const DelimitedRow> above) {
    constexpr std::size_t mostTitles = 50;
    for (const DelimitedRow& title : above.last(std::min(above.size(), mostTitles))) {
        layout.remarks += foldWord(join(title.cells, "")) + " ";
        if (std::ranges::count_if(title.cells, [](const std::string& cell) { return !cell.empty(); }) <= 2) {
            layout.titles.emplace_back(trimmed(join(title.cells, " ")));
        }
    }
    constexpr std::size_t reach = 3;
    const auto ofSheet = block.table;
    for (const DelimitedRow& title : above.last(std::min(above.size(), reach))) {
        if (const auto table = title.cells.size() == 1 ? readTable(title.cells.front()) : std::nullopt;
            table && !ofSheet) {
            block.table = table;
        }
    }
}

/// Cuts the rows below a sheet's first header into blocks, at each later one.
class BlockCutter {
public:
    BlockCutter(Layout& layout, Block first, const DelimitedRow* header)
        : layout_(layout), block_(std::move(first)), header_(header), addresses_(addressColumn()) {}

    /// Whether the rows above the header are the list's too, as its column of addresses shows.
    bool startsAbove(std::span<const DelimitedRow> above) const {
        const auto listed = std::ranges::count_if(above, [&](const DelimitedRow& row) {
            return addresses_ && 2 * row.cells.size() > block_.headers.size() &&
                   addressNumber(row.cell(*addresses_), false) &&
                   std::ranges::any_of(row.cells,
                                       [](const std::string& cell) { return readType(cell).has_value(); });
        });
        return listed > 2 && 2 * listed > std::ssize(above);
    }

    void cut(std::span<const DelimitedRow> rows) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const DelimitedRow& row = rows[i];
            const bool isRepeat = header_ != nullptr && row.cells == header_->cells;
            const Heads heads = header_ == nullptr || i == 0 ? Heads::Nothing
                                : isRepeat                   ? Heads::Registers
                                                             : whatItHeads(rows, i, addresses_);
            const auto number = addresses_ ? addressNumber(row.cell(*addresses_), false) : std::nullopt;
            if (heads == Heads::Registers && !isRepeat) {
                const bool hasTwoRows = i + 1 < rows.size() && continuesHeader(row, rows[i + 1]);
                start({.headers = hasTwoRows ? joinHeaders(row, rows[i + 1]) : row.cells,
                       .group = block_.group},
                      hasTwoRows ? 2 : 1);
                header_ = &row;
                addresses_ = addressColumn();
                layout_.rows.insert(layout_.rows.end(), hasTwoRows ? 1 : 0, row);
                i += hasTwoRows ? 1 : 0;
            } else if (heads == Heads::OtherTable && !block_.isOtherTable) {
                start({.headers = block_.headers, .group = block_.group, .isOtherTable = true}, 0);
            } else if (block_.isOtherTable && (isRepeat || goesOnWithList(number))) {
                start({.headers = block_.headers, .group = block_.group, .goesOn = !isRepeat}, 0);
            }
            lastOther_ = block_.isOtherTable ? number : std::nullopt;
            lastAddress_ = number && !block_.isOtherTable ? number : lastAddress_;
            layout_.rows.push_back(rows[i]);
        }
        start({}, 0);
    }

private:
    std::optional<std::size_t> addressColumn() const {
        const auto found = std::ranges::find(block_.headers, Column::Address, [](const std::string& cell) {
            return matchHeader(cell).column;
        });
        return found == block_.headers.end() ? std::nullopt : std::optional(found - block_.headers.begin());
    }

    /// After a table of bits in its midst, a list may go on without a header.
    bool goesOnWithList(std::optional<int> number) const {
        constexpr int reach = 16;
        return number && lastAddress_ && number > lastAddress_ && *number <= *lastAddress_ + reach &&
               (!lastOther_ || *number > *lastOther_ + 2);
    }

    void start(Block next, std::size_t headerRows) {
        block_.end = layout_.rows.size();
        next.first = block_.end + headerRows;
        layout_.blocks.push_back(std::exchange(block_, std::move(next)));
    }

    Layout& layout_;
    Block block_;
    const DelimitedRow* header_;
    std::optional<std::size_t> addresses_;
    std::optional<int> lastAddress_;
    /// The number in the row above, within another table.
    std::optional<int> lastOther_;
};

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
    readTitles(layout, block, rows.first(header.value_or(0)));
    if (header) {
        const bool hasTwoRows = below < rows.size() && continuesHeader(rows[*header], rows[below]);
        block.headers = hasTwoRows ? joinHeaders(rows[*header], rows[below++]) : rows[*header].cells;
    }
    if (layout.blocks.empty()) {
        layout.headerLine = header ? rows[*header].line : headerLine.value_or(0);
    }
    BlockCutter cutter(layout, std::move(block), header ? &rows[*header] : nullptr);
    cutter.cut(header && !headerLine && cutter.startsAbove(rows.first(*header)) ? rows : rows.subspan(below));
}

/// Blocks under one header are judged together, since one may have only a row or two.
void readColumns(Layout& layout, const ListOptions& options) {
    std::map<std::vector<std::string>, std::vector<Block*>> byHeader;
    for (Block& block : layout.blocks) {
        if (!block.isOtherTable) {
            byHeader[block.headers].push_back(&block);
        }
    }
    for (const auto& [header, blocks] : byHeader) {
        std::vector<std::string> headers = header;
        SurveyedRows rows;
        for (const Block* block : blocks) {
            for (const DelimitedRow& row :
                 std::span(layout.rows).subspan(block->first, block->end - block->first)) {
                if (row.cells.size() > 1 && !isComment(row) && row.cells != header) {
                    headers.resize(std::max(headers.size(), row.cells.size()));
                    rows.push_back(&row);
                }
            }
        }
        headers.resize(std::max<std::size_t>(headers.size(), 1));
        const bool isTheFirst = blocks.front() == &layout.blocks.front();
        const ColumnReading reading = detectColumns(
            headers, rows, givenColumns(isTheFirst ? options.answers : Answers(), headers.size()),
            options.keepsReleased);
        for (Block* block : blocks) {
            block->headers = headers;
            block->reading = reading;
        }
    }
}

/// Where only some tables have two columns of addresses, all count by the one that they share.
void alignAddressColumns(std::vector<Block>& blocks) {
    const auto single = std::ranges::find_if(blocks, [](const Block& block) {
        return block.has(Column::Address) && !block.has(Column::SecondAddress);
    });
    for (Block& block : single == blocks.end() ? std::span<Block>() : std::span(blocks)) {
        Columns& columns = block.reading.columns;
        if (block.has(Column::Address) && block.has(Column::SecondAddress) &&
            block.header(Column::SecondAddress) == single->header(Column::Address)) {
            std::swap(columns[*indexOf(columns, Column::Address)],
                      columns[*indexOf(columns, Column::SecondAddress)]);
        }
    }
}

}  // namespace

std::string_view Block::header(Column column) const {
    const auto index = indexOf(reading.columns, column);
    return index ? std::string_view(headers[*index]) : std::string_view();
}

bool Layout::hasAnywhere(Column column) const {
    return std::ranges::any_of(blocks, [&](const Block& block) { return block.has(column); });
}

Layout layOut(const std::vector<const Sheet*>& sheets, const ListOptions& options) {
    Layout layout;
    for (const Sheet* sheet : sheets) {
        addSheet(layout, *sheet, sheets.size() == 1 ? options.headerLine : std::nullopt, sheets.size() > 1);
    }
    readColumns(layout, options);
    alignAddressColumns(layout.blocks);
    for (Block& block : layout.blocks) {
        if (!block.table && !options.keepsReleased) {
            block.table = tableInHeaders(block, layout.blocks.size() == 1 ? join(layout.titles, "\n") : "");
            block.table =
                block.table || layout.blocks.size() == 1 ? block.table : bitsInMargin(layout, block);
        }
    }
    return layout;
}

}  // namespace panelside::import
