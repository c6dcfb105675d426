#include "core/profiles/profile_writer.h"

#include <nlohmann/json.hpp>

#include "core/points/codec.h"

namespace panelside {
namespace {

/// A JSON number where that keeps every digit and place, and otherwise a string.
Json decimalEntry(const Decimal& number) {
    const std::string text = number.toString();
    const Json plain = Json::parse(text, nullptr, false);
    return plain.is_number() && plain.dump() == text ? plain : Json(text);
}

void writeLocation(const Point& point, Json& entry) {
    entry["table"] = tableName(point.where.table);
    entry["address"] = point.where.address;
    entry["type"] = typeName(point.type);
    if (!point.space.empty()) {
        entry["space"] = point.space;
    }
    if (point.wordCount() != registerCount(point.type)) {
        entry["count"] = point.wordCount();
    }
    if (point.field) {
        entry["bit"] = point.field->shift;
        if (point.field->width != 1) {
            entry["bits"] = point.field->width;
        }
    }
    if (point.order != WordOrder::ABCD) {
        entry["order"] = orderName(point.order);
    }
}

void writeNumbers(const Point& point, Json& entry) {
    if (point.scale.toString() != "1") {
        entry["scale"] = decimalEntry(point.scale);
    }
    if (!point.scaleExponent.empty()) {
        entry[point.exponentCountsDecimals ? "decimalsFrom" : "scaleExponent"] = point.scaleExponent;
    }
    if (point.offset != Decimal()) {
        entry["offset"] = decimalEntry(point.offset);
    }
    if (!point.unit.empty()) {
        entry["unit"] = point.unit;
    }
    if (point.min) {
        entry["min"] = decimalEntry(*point.min);
    }
    if (point.max) {
        entry["max"] = decimalEntry(*point.max);
    }
    for (const std::uint64_t code : point.invalid) {
        entry["invalid"].push_back(codeText(point, code));
    }
}

Json withLabel(Json item, const std::string& key, const Text& label) {
    item["key"] = key;
    if (!label.empty() && label != Text::plain(key)) {
        item["label"] = textEntry(label);
    }
    return item;
}

void writeNames(const Point& point, Json& entry) {
    for (const Choice& choice : point.choices) {
        Json item = withLabel({{"code", choice.code}}, choice.key, choice.label);
        if (!choice.readsBack) {
            item["readsBack"] = false;
        }
        entry["choices"].push_back(std::move(item));
    }
    for (const Flag& flag : point.flags) {
        entry["flags"].push_back(withLabel({{"bit", flag.bit}}, flag.key, flag.label));
    }
}

void writeAccess(const Point& point, Json& entry) {
    if (point.writable) {
        entry["access"] = point.readable ? "rw" : "w";
    }
    const bool statesKind = point.writable ? point.kind != PointKind::State || !point.siteDefined
                                           : point.kind != PointKind::Measurement;
    if (statesKind) {
        entry["kind"] = kindName(point.kind);
    }
    if (point.siteDefined != (point.writable && !statesKind)) {
        entry["siteDefined"] = point.siteDefined;
    }
    if (point.requirement) {
        entry["requires"] = {{"point", point.requirement->point}, {"value", point.requirement->value}};
    }
    if (point.writeOrder != 0) {
        entry["writeOrder"] = point.writeOrder;
    }
}

}  // namespace

Json textEntry(const Text& text) {
    return text.zh.empty() || text.zh == text.en ? Json(text.en) : Json{{"en", text.en}, {"zh", text.zh}};
}

Json pointEntry(const Point& point) {
    Json entry = {{"name", point.name}};
    if (!point.alias.empty()) {
        entry["alias"] = point.alias;
    }
    writeLocation(point, entry);
    writeNumbers(point, entry);
    writeNames(point, entry);
    writeAccess(point, entry);
    for (const auto& [key, isSet] : {std::pair{"bcd", point.isBcd},
                                     {"duration", point.isDuration},
                                     {"alone", point.alone},
                                     {"clearsOnRead", point.clearsOnRead},
                                     {"restoreOnlyByName", point.restoreOnlyByName}}) {
        if (isSet) {
            entry[key] = true;
        }
    }
    for (const auto& [key, text] : {std::pair{"label", &point.label},
                                    {"group", &point.group},
                                    {"help", &point.help},
                                    {"caution", &point.caution}}) {
        if (!text->empty()) {
            entry[key] = textEntry(*text);
        }
    }
    return entry;
}

std::string profileText(const Json& document) {
    const auto points = document.find("points");
    if (points == document.end() || !points->is_array() || points->size() < kLongList) {
        return writeJson(document);
    }
    std::string lines = "[";
    for (const Json& entry : *points) {
        lines += lines.size() == 1 ? "\n  " : ",\n  ";
        lines += entry.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    lines += "\n]";
    return writeJsonAround(withoutPoints(document), "points", 1, {lines});
}

Json withoutPoints(const Json& document) {
    Json rest = Json::object();
    for (const auto& member : document.items()) {
        rest[member.key()] = member.key() == "points" ? Json() : member.value();
    }
    return rest;
}

Json profileDocument(std::string_view id, const Text& name, std::span<const Point> points) {
    Json entries = Json::array();
    for (const Point& point : points) {
        entries.push_back(pointEntry(point));
    }
    return {{"format", kProfileFormat},
            {"version", kProfileVersion},
            {"id", id},
            {"name", textEntry(name)},
            {"panels", Json::array({"parameters", "registers"})},
            {"points", std::move(entries)}};
}

}  // namespace panelside
