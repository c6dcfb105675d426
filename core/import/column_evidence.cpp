#include "core/import/column_evidence.h"

#include <algorithm>

namespace panelside::import {

Column provenByCells(const ColumnContents& seen, Column byHeader) {
    constexpr int clearly = 80;
    const bool isText =
        byHeader == Column::Name || byHeader == Column::Description || byHeader == Column::Group;
    if (seen.mostly(seen.fixedPoints, 25) && !isText) {
        return Column::Decimals;
    }
    if (byHeader == Column::Unit || byHeader == Column::Address || isText) {
        // "W" is a unit and "Input" a name. But "Modbus register" heads VOLTTRON's types.
        return byHeader == Column::Address && seen.mostly(seen.types, clearly) ? Column::Type
                                                                               : Column::Unused;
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

bool cellsAllow(const ColumnContents& seen, const HeaderMatch& match) {
    const bool isSure = match.strength == HeaderMatch::PrimaryWord;
    switch (match.column) {
    case Column::Address:
    case Column::EndAddress:
        return seen.mostly(seen.addresses, isSure ? 1 : 50);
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
        return match.strength != HeaderMatch::Part || !seen.mostly(seen.numbers, 80);
    case Column::Order:
        return isSure || seen.mostly(seen.texts);
    case Column::Scale:
        // A scale that is not understood must make its row bad, and not go unnoticed.
        return isSure || seen.isDense() || seen.mostly(std::max(seen.numbers, seen.powersOfTen), 30);
    case Column::Length:
        return !seen.mostly(seen.large) && (isSure || seen.mostly(seen.addresses + seen.texts, 50));
    case Column::Divisor:
    case Column::Decimals:
    case Column::Min:
    case Column::Max:
    case Column::Bit:
    case Column::Device:
        return isSure || seen.mostly(std::max(seen.numbers, seen.addresses), 50);
    default:
        return true;
    }
}

}  // namespace panelside::import
