#pragma once

#include "core/base/strings.h"
#include "core/import/register_list.h"

namespace panelside::test {

/// Each row as "hr:0:u16*0.1 rw", or the reason why it gives no point; then each open question as
/// "?key=likeliest".
inline std::string listRows(const Result<import::RegisterList>& list) {
    if (!list || list->fault) {
        return list ? list->fault->id : list.error().id;
    }
    std::vector<std::string> rows;
    for (const import::ListRow& row : list->rows) {
        if (!row.point) {
            rows.push_back(row.point.error().cause->id.substr(7) + "@" + row.point.error().fact("line"));
            continue;
        }
        const Point& p = *row.point;
        rows.push_back(
            std::string(tableName(p.where.table)) + ":" + std::to_string(p.where.address) +
            (p.field ? "." + std::to_string(p.field->shift) : "") + ":" + std::string(typeName(p.type)) +
            (p.type == ValueType::String ? std::to_string(p.where.count) : "") + (p.isBcd ? ":bcd" : "") +
            (p.order != WordOrder::ABCD ? ":" + std::string(orderName(p.order)) : "") +
            (p.scale.toString() != "1" ? "*" + p.scale.toString() : "") +
            (p.scaleExponent.empty() ? "" : "^" + p.scaleExponent) +
            (p.offset != Decimal() ? "+" + p.offset.toString() : "") +
            (p.min && p.max ? " " + p.min->toString() + ".." + p.max->toString() : "") +
            (p.writable ? " rw" : ""));
    }
    for (const import::Question& question : list->questions) {
        if (!question.answer) {
            rows.push_back("?" + question.key + "=" + question.options.front().value);
        }
    }
    return join(rows, ", ");
}

}  // namespace panelside::test
