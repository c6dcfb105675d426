#include "core/editor/profile_entries.h"

#include <nlohmann/json.hpp>

#include "core/profiles/point_reader.h"
#include "core/profiles/profile_writer.h"

namespace panelside::editor {
namespace {

void takeMember(Json& entry, const Json& source, const std::string& key) {
    if (source.contains(key)) {
        entry[key] = source[key];
    } else {
        entry.erase(key);
    }
}

bool isComputedRepeat(const Json& entry) {
    if (!entry.contains("repeat")) {
        return false;
    }
    const Json& repeat = entry["repeat"];
    return entry["address"].is_object() ||
           std::any_of(repeat.begin(), repeat.end(), [](const Json& member) { return member.is_object(); });
}

Json standaloneEntry(Json entry, const Point& point, bool isComputed) {
    const Json plain = pointEntry(point);
    for (const char* key : {"group", "choices"}) {
        takeMember(entry, plain, key);
    }
    if (!isComputed && entry.erase("repeat") > 0) {
        for (const char* key : {"name", "alias", "label", "address", "scaleExponent", "decimalsFrom"}) {
            takeMember(entry, plain, key);
        }
    }
    return entry;
}

}  // namespace

Result<std::vector<DraftRow>> rowsOfProfile(const Profile& profile, const Settings& settings) {
    const bool standsAlone = !profile.document->contains("groups") && !profile.document->contains("choices");
    std::vector<DraftRow> rows;
    for (const JsonView& item : JsonView(*profile.document).itemsOf("points")) {
        auto points = makeEntryPoints(profile, settings, item.json());
        if (!points) {
            return fail(points.error());
        }
        const Json& entry = item.json();
        const bool isComputed = isComputedRepeat(entry);
        for (Point& point : *points) {
            DraftRow& row = rows.emplace_back(DraftRow{.isComputed = isComputed});
            if (standsAlone && !entry.contains("repeat")) {
                row.entry = JsonPtr(profile.document, &entry);
            } else if (!isComputed || &point == &points->front()) {
                row.entry = std::make_shared<const Json>(standaloneEntry(entry, point, isComputed));
            }
            row.point = row.saved = std::make_shared<const Point>(std::move(point));
        }
    }
    return rows;
}

Json patchedEntry(Json entry, const Point& from, const Point& to) {
    const Json before = pointEntry(from);
    const Json after = pointEntry(to);
    for (const Json* side : {&before, &after}) {
        for (const auto& member : side->items()) {
            if (before.value(member.key(), Json()) != after.value(member.key(), Json())) {
                takeMember(entry, after, member.key());
            }
        }
    }
    // Their defaults depend on other members.
    for (const char* key : {"type", "count", "kind", "siteDefined"}) {
        takeMember(entry, after, key);
    }
    return entry;
}

void dropReferences(Json& document, const std::function<bool(const std::string&)>& isGone) {
    const auto namesGonePoint = [&](const Json& item) {
        const Json name = item.is_object() ? item.value("point", Json()) : item;
        return name.is_string() && isGone(name.get<std::string>());
    };
    const auto prune = [&](Json& owner, const char* key) {
        if (owner.contains(key) && owner[key].is_array()) {
            Json& list = owner[key];
            list.erase(std::remove_if(list.begin(), list.end(), namesGonePoint), list.end());
        }
    };
    for (const char* key : {"trend", "identity", "signature"}) {
        prune(document, key);
    }
    if (document.contains("settings")) {
        for (Json& setting : document["settings"]) {
            prune(setting, "evidence");
        }
    }
    if (document.contains("heartbeat") && namesGonePoint(document["heartbeat"])) {
        document.erase("heartbeat");
    }
}

}  // namespace panelside::editor
