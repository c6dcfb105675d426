#include "core/import/headers.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/addresses.h"
#include "core/import/columns.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

constexpr std::size_t kMostTitleRows = 50;

struct HeaderRating {
    int merit = 0;
    int filled = 0;
    bool hasName = false;
    bool hasAddress = false;
    /// A header that is an address's word and no more.
    bool namesAddress = false;
};

HeaderRating rateHeader(const DelimitedRow& row) {
    HeaderRating rating;
    std::vector<bool> seen(kColumnKinds);
    for (const std::string& cell : row.cells) {
        const HeaderMatch match = matchHeader(cell);
        rating.filled += cell.empty() ? 0 : 1;
        // It heads addresses as often as lengths.
        rating.hasAddress = rating.hasAddress || sameName(cell, "registers");
        rating.namesAddress =
            rating.namesAddress || (match.column == Column::Address && match.strength > HeaderMatch::Part);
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

bool holdsAddresses(const DelimitedRow& row) {
    return std::ranges::any_of(row.cells, [](const std::string& cell) {
        return looksLikeBareHex(cell) || addressNumber(withoutPrefix(cell).number, false);
    });
}

bool mayBeHeader(const DelimitedRow& row) {
    return row.cells.size() > 1 && !isComment(row) && std::ranges::none_of(row.cells, isAllDigits) &&
           !holdsNumbers(row);
}

bool headsRegisters(const HeaderRating& rating) {
    return (rating.hasName && rating.hasAddress && rating.merit >= 3) ||
           (rating.namesAddress && rating.filled > 1 && rating.merit >= rating.filled - 1);
}

/// In a manual, other tables come first.
std::optional<std::size_t> firstHeaderOfRegisters(std::span<const DelimitedRow> rows) {
    for (std::size_t i = 0; i + 2 < rows.size(); ++i) {
        if (mayBeHeader(rows[i]) && holdsAddresses(rows[i + 2]) && headsRegisters(rateHeader(rows[i]))) {
            return i;
        }
    }
    return std::nullopt;
}

/// The most rows that follow each other with a rising number.
std::size_t longestRun(std::span<const DelimitedRow> rows) {
    constexpr std::size_t reach = 2000;
    constexpr std::size_t firstColumns = 4;
    std::size_t longest = 0;
    for (std::size_t column = 0; column < firstColumns; ++column) {
        int above = -1;
        for (std::size_t i = 0, start = 0; i < std::min(rows.size(), reach); ++i) {
            const auto number =
                rows[i].cells.size() > 1 ? addressNumber(rows[i].cell(column), true) : std::nullopt;
            start = !number ? i + 1 : *number > above ? start : i;
            above = number.value_or(-1);
            longest = std::max(longest, i + 1 - start);
        }
    }
    return longest;
}

}  // namespace

bool isComment(const DelimitedRow& row) {
    const std::string& first = row.cells.front();
    const bool isError =
        first == "#N/A" || (first.size() <= 8 && (first.ends_with('!') || first.ends_with('?')));
    return first.starts_with('#') && !isError;
}

bool holdsNumbers(const DelimitedRow& row) {
    return std::ranges::any_of(
        row.cells, [](const std::string& cell) { return hasDigits(cell) && addressNumber(cell, false); });
}

std::optional<std::size_t> findHeader(std::span<const DelimitedRow> rows) {
    const auto best = bestHeader(rows, false);
    const auto later = firstHeaderOfRegisters(rows);
    if (best && rateHeader(rows[*best]).hasAddress) {
        return later && *later + 2 < *best && longestRun(rows.subspan(*later, *best - *later)) > 2 ? later
                                                                                                   : best;
    }
    // Unless the list, under a header of unknown words, ends before it.
    if (later && 2 * longestRun(rows.first(*later)) < rows.size() - *later) {
        return later;
    }
    if (best) {
        return best;
    }
    // Without known words, it is the row of texts right above the first with numbers.
    const auto top = rows.first(std::min(rows.size(), kMostTitleRows));
    const auto data = std::ranges::find_if(
        top, [](const DelimitedRow& row) { return row.cells.size() > 1 && holdsNumbers(row); });
    if (data == top.begin() || data == top.end() || data[-1].cells.size() < 2) {
        return std::nullopt;
    }
    return data - top.begin() - 1;
}

int namedHeaderLine(std::span<const DelimitedRow> rows) {
    const auto header = bestHeader(rows, true);
    return header ? rows[*header].line : 0;
}

std::size_t listedRowCount(const Sheet& sheet) {
    const std::span<const DelimitedRow> rows = sheet.rows;
    if (meaningOf("revision", foldWord(sheet.name))) {
        return 0;
    }
    const auto header = findHeader(rows);
    return header && rateHeader(rows[*header]).hasAddress
               ? std::ranges::count_if(rows.subspan(*header + 1), holdsAddresses)
               : 0;
}

Heads whatItHeads(std::span<const DelimitedRow> rows, std::size_t index,
                  std::optional<std::size_t> addressColumn) {
    const DelimitedRow& row = rows[index];
    if (index == 0 || !mayBeHeader(row)) {
        return Heads::Nothing;
    }
    const HeaderRating rating = rateHeader(row);
    if (headsRegisters(rating)) {
        return Heads::Registers;
    }
    const std::string_view cell = addressColumn ? row.cell(*addressColumn) : "";
    if (rating.filled < 2 || !hasLetters(cell) || hasDigits(cell) || index + 1 == rows.size()) {
        return Heads::Nothing;
    }
    // A section's title may fill two cells. Its rows are wider, or their numbers too high for bits and codes.
    constexpr int highestCode = 63;
    const DelimitedRow& above = rows[index - 1];
    const DelimitedRow& below = rows[index + 1];
    const bool mayBeTitle = below.cells.size() > row.cells.size() ||
                            addressNumber(below.cell(*addressColumn), false) > highestCode;
    const bool standsApart = above.cells.size() == 1 || above.line + 1 < row.line;
    return rating.merit >= (standsApart && !mayBeTitle ? 1 : 4) ? Heads::OtherTable : Heads::Nothing;
}

bool continuesHeader(const DelimitedRow& header, const DelimitedRow& below) {
    return !holdsAddresses(below) && rateHeader(below).merit >= 2 && below.cells != header.cells &&
           std::ranges::count_if(below.cells, [](const std::string& cell) { return !cell.empty(); }) >= 2 &&
           std::ranges::none_of(
               below.cells,
               [](const std::string& cell) { return readType(cell) && !sameName(cell, "hex"); }) &&
           !isComment(below);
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

}  // namespace panelside::import
