#include "core/import/column_evidence.h"

#include <algorithm>

#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// What the cells show beyond doubt, whatever the header says.
Column provenByCells(const ColumnContents& seen, const HeaderMatch& match) {
    const Column byHeader = match.column;
    constexpr int clearly = 80;
    const bool isText =
        byHeader == Column::Name || byHeader == Column::Description || byHeader == Column::Group;
    if (seen.mostly(seen.fixedPoints, 25) && !isText) {
        return Column::Decimals;
    }
    // No name or description is "holding register" in row after row.
    if (isText && seen.mostly(seen.tables, clearly) && 4 * seen.distinct <= seen.filled) {
        return Column::Table;
    }
    if (byHeader == Column::Unit || byHeader == Column::Address || isText) {
        // "W" is a unit and "Input" a name. But "Modbus register" heads VOLTTRON's types.
        return byHeader == Column::Address && seen.mostly(seen.types, clearly) ? Column::Type
                                                                               : Column::Unused;
    }
    if (seen.byteHalves > 1 && seen.byteHalves == seen.filled) {
        return Column::Bit;
    }
    const bool mayBeType = byHeader == Column::Type || byHeader == Column::Table;
    const std::pair<int, Column> counts[] = {{seen.types, Column::Type},
                                             {seen.tables, Column::Table},
                                             {seen.numbers > 0 ? 0 : seen.accesses, Column::Access},
                                             {seen.orders, Column::Order}};
    const auto [count, column] = *std::ranges::max_element(counts, {}, &std::pair<int, Column>::first);
    return seen.mostly(count, mayBeType ? 50 : clearly) && (mayBeType || seen.isDense()) ? column
                                                                                         : Column::Unused;
}

/// Whether the cells could be what the header says.
bool cellsAllow(const ColumnContents& seen, const HeaderMatch& match) {
    const bool isSure = match.strength == HeaderMatch::PrimaryWord;
    switch (match.column) {
    case Column::Address:
    case Column::EndAddress:
        return isSure
                   ? seen.addresses > 0
                   : seen.mostly(seen.addresses, 50) && (seen.distinct > 2 || seen.distinct == seen.filled);
    case Column::Table:
        return seen.mostly(seen.tables + seen.functions, 30);
    case Column::Function:
        return seen.mostly(seen.functions + seen.tables, 50);
    case Column::Access:
        return isSure || seen.mostly(seen.accesses, 50);
    case Column::Name:
        return isSure || seen.mostly(seen.texts, 50);
    case Column::Type:
        return match.strength != HeaderMatch::Part || seen.mostly(seen.types, 30);
    case Column::Unit:
        // "Via unit 1" heads addresses.
        return match.strength != HeaderMatch::Part ||
               (!seen.mostly(seen.numbers, 80) &&
                (seen.mostly(seen.units, 30) || 2 * seen.distinct <= seen.filled));
    case Column::Order:
        return isSure || seen.mostly(seen.texts);
    case Column::Scale:
        // Other words contain those of a scale, as "Power factor limit" does.
        if (match.strength == HeaderMatch::Part && seen.mostly(seen.numbers) &&
            !seen.mostly(seen.powersOfTen + seen.fractions + seen.exponents - seen.ones, 60)) {
            return false;
        }
        // A scale that is not understood must make its row bad, and not go unnoticed.
        return isSure || seen.isDense() ||
               seen.mostly(std::max({seen.numbers, seen.powersOfTen, seen.exponentNames}), 30);
    case Column::Length:
        return !seen.mostly(seen.large) && (isSure || seen.mostly(seen.addresses + seen.texts, 50));
    case Column::Bit:
        return seen.mostly(seen.bitFields, isSure ? 1 : 50);
    case Column::Divisor:
    case Column::Decimals:
    case Column::Min:
    case Column::Max:
    case Column::Device:
        return isSure || seen.mostly(std::max(seen.numbers, seen.addresses), 50);
    default:
        return true;
    }
}

}  // namespace

Claim claimOf(const std::string& header, const HeaderMatch& match, const ColumnContents& seen,
              bool keepsReleased) {
    const int byHeader = 1000 * match.strength - match.rank;
    // Beside another protocol's type or address, or a tool's own, "Modbus" or "raw" marks ours.
    const int forModbus = !keepsReleased && !meaningWithin("own-header", foldWord(header)).empty() ? 1500 : 0;
    // "Signed" heads letters that may look like anything.
    if (meaningOf("sign-header", foldWord(header))) {
        return {};
    }
    if (const Column proven = provenByCells(seen, match); proven != Column::Unused) {
        return {proven, (proven == match.column ? 5000 + byHeader : 4000) + 2 * forModbus};
    }
    // A "unit" of 3 is a device's.
    if (match.column == Column::Unit && seen.mostly(seen.addresses, 100) && seen.mostly(seen.numbers, 100) &&
        seen.large == 0 && seen.powersOfTen < seen.filled && 5 * seen.distinct <= seen.filled &&
        !keepsReleased) {
        return {Column::Device, 0};
    }
    // A "unit" of 100 says how the value is scaled, but not in which direction.
    if (match.column == Column::Unit && seen.mostly(seen.powersOfTen, 80) && seen.powersOfTen > seen.ones) {
        return {Column::Unused, 0};
    }
    // The same word in every row describes nothing.
    if (match.column == Column::Description && seen.distinct == 1 && seen.filled > 3 && seen.isDense() &&
        seen.codes > 0 && !keepsReleased) {
        return {};
    }
    if (match.column == Column::Description && seen.isDense() && seen.mostly(seen.types, 90) &&
        !keepsReleased) {
        return {Column::Type, 0};
    }
    // "Encoding" may head "0=off;1=on".
    if (match.column == Column::Type && seen.types == 0 && seen.mostly(seen.enumerations, 30)) {
        return {Column::Description, byHeader};
    }
    // "Decimal" heads addresses, or else the places after the point.
    if (match.column == Column::Address && seen.mostly(seen.exponents, 100) &&
        2 * seen.distinct <= seen.filled && !keepsReleased) {
        return {foldWord(header).starts_with("dec") ? Column::Decimals : Column::Unused, 0};
    }
    // "Scale / notes" without a plain number holds remarks, whose steps are asked about.
    if (const auto slash = header.find('/');
        match.column == Column::Scale && seen.numbers == 0 && slash != std::string::npos &&
        matchHeader(header.substr(slash + 1)).column == Column::Description) {
        return {Column::Description, byHeader};
    }
    // "Campo" heads ranges in Italian, and names in Spanish. "Value" may head names too.
    if ((match.column == Column::Range || match.column == Column::Choices) && seen.isDense() &&
        seen.mostly(seen.words() - seen.numbered, 90) && seen.mostly(seen.distinct, 80)) {
        return {Column::Unused, 0};
    }
    // "Service name" repeats too much to name the points.
    if (match.column == Column::Name && match.strength == HeaderMatch::Part &&
        4 * seen.distinct < seen.filled) {
        return {Column::Group, 0};
    }
    // An empty column yields to a filled one, and a sparse one to one that every row uses.
    const bool yields = seen.filled == 0 || (!keepsReleased && 4 * seen.filled < seen.rows);
    // "Unit" may head the device's name.
    if (match.column == Column::Unit && seen.mostly(seen.units, 30) && cellsAllow(seen, match) &&
        !keepsReleased) {
        return {Column::Unit, byHeader + 2000};
    }
    // "Address" may head a PLC's own, as X1 and DS2.
    if (match.column == Column::Address && seen.filled > 0 && cellsAllow(seen, match) && !keepsReleased) {
        const bool isPartial = !seen.mostly(seen.addresses, 70);
        return {Column::Address, byHeader + (isPartial || yields                  ? -3000
                                             : match.strength > HeaderMatch::Part ? forModbus
                                                                                  : 0)};
    }
    if (seen.filled == 0 && match.strength != HeaderMatch::PrimaryWord) {
        return {Column::Unused, 0};
    }
    return {seen.filled == 0 || cellsAllow(seen, match) ? match.column : Column::Unused,
            byHeader - (yields ? 3000 : 0)};
}

}  // namespace panelside::import
