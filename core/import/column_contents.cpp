#include "core/import/column_contents.h"

#include <set>

#include "core/base/strings.h"
#include "core/import/addresses.h"
#include "core/import/cell_meanings.h"
#include "core/import/columns.h"
#include "core/import/list_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

bool looksLikeUnit(std::string_view cell) {
    static const std::set<std::string, NameLess> common = {
        "V",  "A",  "W",   "kW",  "kWh", "Wh", "Hz", "%",   "°C", "℃",  "K",   "s",   "min",  "h",    "ms",
        "VA", "mA", "var", "bar", "Pa",  "mV", "Ah", "rpm", "m3", "m³", "ppm", "kVA", "kvar", "m3/h", "l/h"};
    return common.contains(splitUnit(cell).unit);
}

void tallyCell(ColumnContents& seen, std::string_view cell, std::string_view header) {
    const ListNumbers numbers;
    const auto factor = numbers.factor(cell);
    seen.numbers += numbers.number(cell, {}) ? 1 : 0;
    seen.powersOfTen += factor && isPowerOfTen(factor->number) ? 1 : 0;
    seen.ones += factor && factor->number == Decimal(1) ? 1 : 0;
    seen.types += readType(cell) ? 1 : 0;
    seen.tables += readTable(cell) ? 1 : 0;
    seen.functions += readFunction(cell) ? 1 : 0;
    seen.accesses += readAccess(cell, header) ? 1 : 0;
    seen.orders += hasLetters(cell) && readOrder(cell) ? 1 : 0;
    seen.units += looksLikeUnit(cell) ? 1 : 0;
    seen.fixedPoints += lowerCase(cell).starts_with("fix") && decimalsIn(cell) ? 1 : 0;
    seen.enumerations += choicesIn(cell).empty() ? 0 : 1;
}

}  // namespace

ColumnContents surveyColumn(std::span<const DelimitedRow> rows, std::size_t column, std::string_view header) {
    constexpr std::size_t sampleRows = 400;
    constexpr std::size_t longestCell = 200;
    ColumnContents seen;
    std::set<std::string_view> distinct;
    std::optional<int> above;
    const bool headsAddresses = matchHeader(header).column == Column::Address;
    for (std::size_t i = 0; i < rows.size() && static_cast<std::size_t>(seen.rows) < sampleRows; ++i) {
        if (rows[i].cells.size() < 2 || rows[i].cells.front().starts_with('#')) {
            continue;
        }
        ++seen.rows;
        const std::string_view cell = rows[i].cell(column).substr(0, longestCell);
        if (isBlankCell(cell)) {
            continue;
        }
        ++seen.filled;
        distinct.insert(cell);
        tallyCell(seen, cell, header);
        const auto number = addressNumber(cell, cell.size() <= 4 && looksLikeBareHex(cell));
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

}  // namespace panelside::import
