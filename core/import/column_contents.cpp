#include "core/import/column_contents.h"

#include <set>
#include <span>

#include "core/base/strings.h"
#include "core/import/addresses.h"
#include "core/import/cell_meanings.h"
#include "core/import/list_numbers.h"
#include "core/import/row_cells.h"

namespace panelside::import {
namespace {

constexpr std::size_t kSampleRows = 400;

/// "TEMP1", "DIGI5": a vendor's own types, which are asked about.
bool isTypeCode(std::string_view cell) {
    return cell.size() == 5 && isAllDigits(cell.substr(4)) &&
           meaningOf("type-code", foldWord(cell.substr(0, 4)));
}

void tallyCell(ColumnContents& seen, std::string_view cell, std::string_view header) {
    const ListNumbers numbers;
    const auto factor = numbers.factor(cell);
    seen.numbers += numbers.number(cell, {}) ? 1 : 0;
    seen.powersOfTen += factor && isPowerOfTen(factor->number) ? 1 : 0;
    seen.ones += factor && factor->number == Decimal(1) ? 1 : 0;
    seen.fractions +=
        factor && !isPowerOfTen(factor->number) && factor->number > Decimal() && factor->number < Decimal(1)
            ? 1
            : 0;
    const auto exponent = parseInteger(cell, -4, 4);
    seen.exponents += exponent ? 1 : 0;
    seen.lowExponents += exponent && *exponent <= 0 ? 1 : 0;
    const auto table = readFunction(cell);
    seen.registerFunctions +=
        table && !modbus::holdsBits(*table) && cell.find_first_of("34") != std::string_view::npos ? 1 : 0;
    seen.hasLeadingZero = seen.hasLeadingZero || (cell.size() > 1 && cell.starts_with('0'));
    const bool startsWithBit =
        sameName(cell.substr(0, 3), "bit") && isAllDigits(trimmed(cell.substr(3)).substr(0, 1));
    seen.bitNames += (startsWithBit || cell.starts_with('.')) && readBitField(cell) ? 1 : 0;
    const auto mark = std::min(cell.find_first_not_of("0123456789 "), cell.size());
    const bool startsWithCode = mark > 0 && mark < cell.size() && hasLetters(cell) &&
                                !isAllDigits(cell.substr(mark + 1, cell[mark] == '-' ? 1 : 0)) &&
                                (std::string_view(":=-").find(cell[mark]) != std::string_view::npos ||
                                 cell.substr(mark).starts_with("："));
    seen.codedTexts += startsWithBit || startsWithCode ? 1 : 0;
    seen.types += readType(cell) || isTypeCode(cell) ? 1 : 0;
    seen.tables += readTable(cell) ? 1 : 0;
    seen.functions += table ? 1 : 0;
    seen.accesses += readAccess(cell, header) ? 1 : 0;
    seen.orders += hasLetters(cell) && readOrder(cell) ? 1 : 0;
    const SteppedUnit unit = splitUnit(cell);
    seen.units += isUnitWord(unit.unit) ? 1 : 0;
    seen.readings +=
        isUnitWord(unit.unit) && unit.step && *unit.step > Decimal(1) && !isPowerOfTen(*unit.step) ? 1 : 0;
    seen.fixedPoints += lowerCase(cell).starts_with("fix") && decimalsIn(cell) ? 1 : 0;
    seen.enumerations += choicesIn(cell).empty() ? 0 : 1;
}

bool isCode(std::string_view cell) {
    const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    if (std::ranges::any_of(cell, [](unsigned char c) { return c >= 0x80; })) {
        return false;
    }
    return !hasLetters(cell) ||
           (cell.find(' ') == std::string_view::npos &&
            (cell.find_first_of("_./0123456789") != std::string_view::npos ||
             std::ranges::none_of(cell, isLower) || std::ranges::any_of(cell.substr(1), isUpper)));
}

void tallyText(ColumnContents& seen, std::string_view cell) {
    constexpr std::ptrdiff_t longestName = 60;
    // A Chinese character says as much as two or three letters.
    const auto length = std::ranges::count_if(cell, [](unsigned char c) { return c < 0x80 || c >= 0xC0; }) +
                        std::ranges::count_if(cell, [](unsigned char c) { return c >= 0xE0; });
    seen.letters += foldWord(cell).size() < 3 ? 1 : 0;
    seen.sentences += length > longestName || cell.find('\n') != std::string_view::npos ? 1 : 0;
    seen.numbered += isAllDigits(cell.substr(0, 1)) ? 1 : 0;
    seen.nonLatin += std::ranges::count_if(cell, [](unsigned char c) { return c >= 0xD0; }) > 1 ? 1 : 0;
    seen.codes += isCode(cell) ? 1 : 0;
    seen.byteHalves += meaningOf("byte-part", foldWord(cell)) ? 1 : 0;
    seen.bitFields += readBitField(cell) ? 1 : 0;
    seen.exponentNames += cell.ends_with("_SF") || cell.ends_with("_sf") ? 1 : 0;
}

/// Runs of filled cells from all over the column, since a long list changes on its way.
std::vector<std::string_view> sampleOf(const SurveyedRows& rows, std::size_t column, ColumnContents& seen) {
    constexpr std::size_t run = 25;
    constexpr std::size_t longestCell = 200;
    const auto isFilled = [&](const DelimitedRow* row) { return !row->cell(column).empty(); };
    const auto filled = static_cast<std::size_t>(std::ranges::count_if(rows, isFilled));
    std::vector<std::string_view> cells;
    std::size_t passed = 0;
    for (const DelimitedRow* row : rows) {
        if (isFilled(row) && passed++ / run % (filled / kSampleRows + 1) == 0) {
            cells.push_back(row->cell(column).substr(0, longestCell));
        }
    }
    seen.rows = static_cast<int>(filled == 0 ? rows.size() : rows.size() * cells.size() / filled);
    std::erase_if(cells, isBlankCell);
    return cells;
}

}  // namespace

ColumnContents surveyColumn(const SurveyedRows& rows, std::size_t column, std::string_view header) {
    ColumnContents seen;
    std::set<std::string_view> distinct;
    std::optional<int> above;
    const bool headsAddresses = matchHeader(header).column == Column::Address;
    for (const std::string_view cell : sampleOf(rows, column, seen)) {
        ++seen.filled;
        distinct.insert(cell);
        tallyCell(seen, cell, header);
        tallyText(seen, cell);
        const auto number = addressNumber(headsAddresses ? withoutPrefix(cell).number : cell,
                                          cell.size() <= 4 && looksLikeBareHex(cell));
        seen.texts += !number && hasLetters(cell) ? 1 : 0;
        // Their rows are bad, but no other column must stand in for them.
        seen.addresses += !number && headsAddresses && isAddressFormula(cell) ? 1 : 0;
        if (number) {
            seen.startsAtOne = above ? seen.startsAtOne : cell == "1";
            ++seen.addresses;
            seen.large += *number > 2 * modbus::kMaxReadRegisters ? 1 : 0;
            seen.steps += above && *number == *above + 1 ? 1 : 0;
            seen.rises += above && *number > *above ? 1 : 0;
            above = number;
        }
    }
    seen.distinct = static_cast<int>(distinct.size());
    return seen;
}

bool matchesTypes(const SurveyedRows& rows, std::size_t types, std::size_t column) {
    int wideMatches = 0;
    for (const DelimitedRow* row : std::span(rows).first(std::min(rows.size(), kSampleRows))) {
        const auto type = readType(row->cell(types));
        if (type && isNumeric(type->type) && !type->leavesWidthOpen) {
            if (parseInteger(row->cell(column), 1, 4) != registerCount(type->type)) {
                return false;
            }
            wideMatches += registerCount(type->type) > 1 ? 1 : 0;
        }
    }
    return wideMatches > 1;
}

bool tellsBitsApart(const SurveyedRows& rows, std::size_t addresses, std::size_t column) {
    int repeats = 0;
    for (std::size_t i = 1; i < std::min(rows.size(), kSampleRows); ++i) {
        if (rows[i]->cell(addresses) == rows[i - 1]->cell(addresses) && !rows[i]->cell(addresses).empty()) {
            const auto bit = parseInteger(rows[i]->cell(column), 0, 15);
            const auto above = parseInteger(rows[i - 1]->cell(column), 0, 15);
            if (!bit || !above || bit <= above) {
                return false;
            }
            ++repeats;
        }
    }
    return repeats > 3;
}

bool matchesStride(const SurveyedRows& rows, std::size_t addresses, std::size_t column) {
    int compared = 0;
    int matches = 0;
    int wideMatches = 0;
    for (std::size_t i = 1; i < std::min(rows.size(), kSampleRows); ++i) {
        const auto first = addressNumber(rows[i - 1]->cell(addresses), false);
        const auto next = addressNumber(rows[i]->cell(addresses), false);
        if (const auto length = parseInteger(rows[i - 1]->cell(column), 0, 0xFFFF); first && next && length) {
            ++compared;
            matches += *next - *first == *length ? 1 : 0;
            wideMatches += *next - *first == *length && *length > 1 ? 1 : 0;
        }
    }
    return wideMatches > 1 && 10 * matches >= 7 * compared;
}

}  // namespace panelside::import
