#include "core/import/register_list.h"

#include <algorithm>
#include <map>

#include "core/base/strings.h"
#include "core/files/errors.h"
#include "core/import/errors.h"
#include "core/import/row_reader.h"
#include "core/profiles/profile.h"

namespace panelside::import {
namespace {

bool namesThePoints(const Columns& columns) {
    return indexOf(columns, Column::Name) && indexOf(columns, Column::Address);
}

/// Titles and notes may stand above it. 0 if there is none.
int findHeaderLine(const DelimitedText& table) {
    constexpr std::size_t mostTitleRows = 50;
    for (std::size_t i = 0; i < std::min(table.rows.size(), mostTitleRows); ++i) {
        if (namesThePoints(detectColumns(table.rows[i], {}))) {
            return table.rows[i].line;
        }
    }
    return 0;
}

/// The separator that gives a header is right, whatever the rest of the text suggests.
Result<DelimitedText> splitList(std::string_view text, char separator) {
    auto likeliest = splitDelimited(text, separator);
    if (separator != 0 ||
        (likeliest ? findHeaderLine(*likeliest) != 0 : !likeliest.error().is(errc::kOpenQuote))) {
        return likeliest;
    }
    constexpr std::size_t headerReach = 32'000;
    for (const char other : kSeparators) {
        if (const auto start = splitDelimited(text.substr(0, headerReach), other);
            start && findHeaderLine(*start) != 0) {
            return splitDelimited(text, other);
        }
    }
    return likeliest;
}

std::optional<Error> faultIn(const Columns& columns) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (const std::size_t first = *indexOf(columns, columns[i]);
            first != i && columns[i] != Column::Unused) {
            return Error(errc::kColumnTwice, {{"first", first + 1}, {"second", i + 1}});
        }
    }
    return namesThePoints(columns) ? std::nullopt : std::optional<Error>(errc::kNoListHeader);
}

/// A lone text that holds no address, or the header again at the top of a printed page.
bool isHeading(const DelimitedRow& row, const DelimitedRow& header) {
    const auto filled =
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
    const std::string_view text = row.cells.back();
    const bool mayHoldCells =
        std::ranges::any_of(kSeparators, [&](char c) { return std::ranges::count(text, c) > 1; });
    return row.cells == header.cells ||
           (filled == 1 &&
            (text.starts_with('#') || (!mayHoldCells && !readAddress(text, AddressStyle::Wire, false) &&
                                       !readAddress(text, AddressStyle::Modicon, false))));
}

void readRows(RegisterList& list, std::span<DelimitedRow> rows, const DelimitedRow& header) {
    const ListNumbers numbers(rows, list.reading.columns);
    std::map<std::string, int, NameLess> lineByName;
    for (DelimitedRow& source : rows) {
        const int line = source.line;
        if (list.fault || isHeading(source, header)) {
            const Error skipped = list.fault.value_or(
                Error(errc::kRowIsHeading, {{"line", line}, {"value", source.cells.back()}}));
            list.rows.push_back({std::move(source), fail(skipped)});
            continue;
        }
        ListRow& row = list.rows.emplace_back(readRow(std::move(source), list, numbers));
        if (row.point && !lineByName.emplace(row.point->name, line).second) {
            const Error twice(errc::kRowNameTwice,
                              {{"value", row.point->name}, {"line", lineByName[row.point->name]}});
            row.point = fail(Error(errc::kBadRow, {{"line", line}}).because(twice));
        }
    }
}

void noteAssumptions(RegisterList& list) {
    const Columns& columns = list.reading.columns;
    const bool hasTable = indexOf(columns, Column::Table) || indexOf(columns, Column::Function);
    bool mayBeReferences = hasTable && list.reading.addresses == AddressStyle::Wire;
    bool scalesUp = false;
    bool scalesDown = false;
    for (const ListRow& row : list.rows) {
        if (row.point) {
            const auto reference =
                readAddress(cellOf(row.source, columns, Column::Address), AddressStyle::Modicon,
                            row.point->where.table == modbus::Table::Coil);
            mayBeReferences = mayBeReferences && reference && reference->table == row.point->where.table;
            scalesUp = scalesUp || row.point->scale > Decimal(1);
            scalesDown = scalesDown || row.point->scale < Decimal(1);
        }
    }
    std::vector<std::string> unused;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i] == Column::Unused && !list.headers[i].empty()) {
            unused.push_back(list.headers[i]);
        }
    }
    const auto scale = indexOf(columns, Column::Scale);
    const std::pair<bool, Error> notices[] = {
        {mayBeReferences, errc::kMayBeReferences},
        {scale && scalesUp && !scalesDown,
         {errc::kMayBeDivisors, {{"column", list.headers[scale.value_or(0)]}}}},
        {!hasTable && list.reading.addresses != AddressStyle::Modicon, errc::kAssumedTable},
        {!indexOf(columns, Column::Type), errc::kAssumedType},
        {!indexOf(columns, Column::Access), errc::kAssumedAccess},
        {!unused.empty(), {errc::kColumnsUnused, {{"columns", join(unused, ", ")}}}}};
    for (const auto& [applies, notice] : notices) {
        if (applies) {
            list.notices.push_back(notice);
        }
    }
}

}  // namespace

std::size_t RegisterList::pointCount() const {
    return std::ranges::count_if(rows, [](const ListRow& row) { return row.point.has_value(); });
}

std::vector<Error> RegisterList::errors() const {
    if (fault) {
        return {*fault};
    }
    std::vector<Error> found;
    for (const ListRow& row : rows) {
        if (row.isBad()) {
            found.push_back(row.point.error());
        }
    }
    return found.empty() && pointCount() == 0 ? std::vector<Error>{errc::kEmptyList} : found;
}

Result<RegisterList> readRegisterList(std::string_view text, const ListOptions& options) {
    auto table = splitList(text, options.separator);
    if (!table || table->rows.empty()) {
        return fail(table ? errc::kEmptyList : table.error());
    }
    RegisterList list{.reading = options};
    ListOptions& reading = list.reading;
    reading.separator = table->separator;
    reading.headerLine = options.headerLine.value_or(findHeaderLine(*table));
    const auto below = std::ranges::upper_bound(table->rows, *reading.headerLine, {}, &DelimitedRow::line);
    const bool hasHeader = below != table->rows.begin() && below[-1].line == reading.headerLine;
    const DelimitedRow header = hasHeader ? below[-1] : DelimitedRow();
    const std::span rows(below, table->rows.end());
    if (rows.size() > kMaxProfilePoints) {
        return fail(errc::kTooManyEntries, {{"limit", kMaxProfilePoints}});
    }

    list.headers = header.cells;
    for (const DelimitedRow& row : rows) {
        list.headers.resize(std::max(list.headers.size(), row.cells.size()));
    }
    reading.columns = options.columns.empty() ? detectColumns(header, rows) : options.columns;
    reading.columns.resize(list.headers.size(), Column::Unused);
    list.fault = faultIn(reading.columns);
    if (!reading.addresses) {
        reading.addresses =
            detectAddressStyle(cellOf(header, reading.columns, Column::Address), rows, reading.columns);
    }
    readRows(list, rows, header);
    if (list.pointCount() > 0) {
        noteAssumptions(list);
    }
    return list;
}

}  // namespace panelside::import
