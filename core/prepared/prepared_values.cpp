#include "core/prepared/prepared_values.h"

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>
#include <set>

#include "core/base/strings.h"
#include "core/files/errors.h"
#include "core/files/json_view.h"

namespace panelside {
namespace {

constexpr std::string_view kPreparedFormat = "panelside-prepared";

PreparedValue readPreparedValue(const JsonView& view) {
    view.allowOnly({"point", "value", "raw", "fromDesk"});
    PreparedValue value{.point = view["point"].text(),
                        .text = view["value"].literal(),
                        .isFromDesk = view.booleanOr("fromDesk", false)};
    if (const auto raw = view.find("raw")) {
        Words& words = value.raw.emplace();
        for (const JsonView& word : raw->items()) {
            words.push_back(static_cast<std::uint16_t>(word.integer(0, 0xFFFF)));
        }
    }
    return value;
}

PreparedValues readPreparedValues(const JsonView& list) {
    const auto items = list.items();
    if (items.size() > kMostPreparedValues) {
        list.reject(Error(errc::kTooManyEntries, {{"limit", kMostPreparedValues}}));
    }
    PreparedValues values;
    std::set<std::string, NameLess> seen;
    for (const JsonView& item : items) {
        values.push_back(readPreparedValue(item));
        if (!seen.insert(values.back().point).second) {
            item["point"].reject();
        }
    }
    return values;
}

}  // namespace

Result<PreparedPlant> parsePrepared(std::string_view json) {
    if (json.empty()) {
        return PreparedPlant();
    }
    return readJson(parseDocument(json, kPreparedFormat, kPreparedVersion), [](const JsonView& root) {
        root.allowOnly({"format", "version", "devices"});
        PreparedPlant plant;
        for (const JsonView& item : root.itemsOf("devices")) {
            item.allowOnly({"device", "type", "values"});
            const auto id = static_cast<int>(item["device"].integer(1, INT_MAX));
            if (plant.contains(id)) {
                item["device"].reject();
            }
            plant[id] = {item["type"].text(), readPreparedValues(item["values"])};
        }
        return plant;
    });
}

std::string preparedJson(const PreparedPlant& plant) {
    Json devices = Json::array();
    for (const auto& [id, device] : plant) {
        Json values = Json::array();
        for (const PreparedValue& value : device.values) {
            Json& item = values.emplace_back(Json{{"point", value.point}, {"value", value.text}});
            if (value.raw) {
                item["raw"] = *value.raw;
            }
            if (value.isFromDesk) {
                item["fromDesk"] = true;
            }
        }
        if (!values.empty()) {
            devices.push_back({{"device", id}, {"type", device.type}, {"values", values}});
        }
    }
    return devices.empty()
               ? std::string()
               : writeJson(
                     {{"format", kPreparedFormat}, {"version", kPreparedVersion}, {"devices", devices}});
}

const PreparedValue* findPrepared(const PreparedValues& values, std::string_view point) {
    const auto found = std::ranges::find_if(
        values, [&](const PreparedValue& value) { return sameName(value.point, point); });
    return found == values.end() ? nullptr : &*found;
}

}  // namespace panelside
