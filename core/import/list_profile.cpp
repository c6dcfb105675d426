#include "core/import/list_profile.h"

#include <nlohmann/json.hpp>

#include "core/profiles/profile.h"

namespace panelside::import {
namespace {

constexpr WordOrder kEveryOrder[] = {WordOrder::ABCD, WordOrder::CDAB, WordOrder::BADC, WordOrder::DCBA};

Json wordOrderSetting(WordOrder chosen) {
    const auto text = [](const char* en, const char* zh) { return Json{{"en", en}, {"zh", zh}}; };
    return {{"key", kWordOrderSetting},
            {"label", text("Word order of 32- and 64-bit values", "32 位和 64 位数值的字顺序")},
            {"default", orderName(chosen)},
            {"options",
             {{"ABCD", text("ABCD: high word first", "ABCD：高字在前")},
              {"CDAB", text("CDAB: low word first", "CDAB：低字在前")},
              {"BADC", text("BADC: high word first, bytes swapped", "BADC：高字在前，字节交换")},
              {"DCBA", text("DCBA: low word first, bytes swapped", "DCBA：低字在前，字节交换")}}}};
}

Json pointEntry(const ListRow& row) {
    const Point& point = *row.point;
    Json entry = {{"name", point.name},
                  {"table", tableName(point.where.table)},
                  {"address", point.where.address},
                  {"type", typeName(point.type)}};
    const std::pair<const char*, std::string> texts[] = {
        {"order", std::string(point.order == WordOrder::ABCD ? "" : orderName(point.order))},
        {"scale", point.scale == Decimal(1) ? "" : point.scale.toString()},
        {"unit", point.unit},
        {"min", point.min ? point.min->toString() : ""},
        {"max", point.max ? point.max->toString() : ""},
        {"access", !point.writable  ? ""
                   : point.readable ? "rw"
                                    : "w"},
        {"group", point.group.en},
        {"help", point.help.en}};
    for (const auto& [key, text] : texts) {
        if (!text.empty()) {
            entry[key] = text;
        }
    }
    if (point.field) {
        entry["bit"] = point.field->shift;
    }
    if (point.type == ValueType::String) {
        entry["count"] = point.where.count;
    }
    if (!point.readable) {
        entry["kind"] = kindName(PointKind::Action);
    }
    if (!row.statesOrder) {
        entry["order"] = {{"by", kWordOrderSetting}};
        for (const WordOrder order : kEveryOrder) {
            entry["order"][std::string(orderName(order))] = orderName(order);
        }
    }
    return entry;
}

}  // namespace

std::string profileOfList(const RegisterList& list, const std::string& name, WordOrder order) {
    Json profile = {{"format", kProfileFormat},
                    {"version", kProfileVersion},
                    {"id", kImportedType},
                    {"name", name},
                    {"panels", Json::array({"parameters", "registers"})},
                    {"settings", Json::array({wordOrderSetting(order)})},
                    {"points", Json::array()}};
    for (const ListRow& row : list.rows) {
        if (row.point) {
            profile["points"].push_back(pointEntry(row));
        }
    }
    return writeJson(profile);
}

}  // namespace panelside::import
