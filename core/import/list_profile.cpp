#include "core/import/list_profile.h"

#include <nlohmann/json.hpp>

#include "core/profiles/profile_writer.h"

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

Json entryOfRow(const ListRow& row) {
    Json entry = pointEntry(*row.point);
    if (!row.statesOrder) {
        entry["order"] = {{"by", kWordOrderSetting}};
        for (const WordOrder order : kEveryOrder) {
            entry["order"][std::string(orderName(order))] = orderName(order);
        }
    }
    return entry;
}

}  // namespace

std::string profileOfList(const RegisterList& list, const std::string& name, std::string_view id) {
    Json profile = profileDocument(id, Text::plain(name), {});
    profile.erase("points");
    profile["settings"] = Json::array({wordOrderSetting(list.order)});
    Json& points = profile["points"] = Json::array();
    for (const ListRow& row : list.rows) {
        if (row.point) {
            points.push_back(entryOfRow(row));
        }
    }
    return writeJson(profile);
}

}  // namespace panelside::import
