// How a draft comes out of a device's configuration, and goes back into one or into a type.

#include <nlohmann/json.hpp>

#include "core/devices/generic/generic_catalog.h"
#include "core/editor/errors.h"
#include "core/editor/point_draft.h"
#include "core/editor/profile_entries.h"
#include "core/points/meaning.h"
#include "core/points/raw_point.h"
#include "core/profiles/profile_writer.h"

namespace panelside::editor {
namespace {

// The tag that records the edits: "own", "removed", or the keys of the edited properties.
constexpr const char* kEditsTag = "edited";
constexpr std::string_view kOwnPoint = "own";
constexpr std::string_view kRemovedPoint = "removed";

std::string editsText(const DraftRow& row) {
    std::vector<std::string> keys;
    for (const Property property : row.edited) {
        keys.emplace_back(propertyKey(property));
    }
    return row.isOwn ? std::string(kOwnPoint) : join(keys, ",");
}

void setTag(DeviceConfig& device, const std::string& name, const std::string& key, const std::string& value) {
    if (!value.empty()) {
        device.tags[name][key] = value;
    } else if (const auto tag = device.tags.find(name);
               tag != device.tags.end() && tag->second.erase(key) > 0 && tag->second.empty()) {
        device.tags.erase(tag);
    }
}

}  // namespace

bool PointDraft::canEdit(const DeviceConfig& device) {
    return !device.profile.empty() || device.type == DeviceConfig().type;
}

Result<PointDraft> PointDraft::of(const Catalog& device) {
    auto rows = canEdit(device.config()) ? rowsOfProfile(device.profile(), device.config().settings)
                                         : fail(errc::kBuiltInPoints);
    if (!rows) {
        return fail(rows.error());
    }
    PointDraft draft;
    draft.device_ = device.config();
    draft.device_.profile = {};
    draft.device_.tags.clear();
    draft.profile_ = std::make_shared<const Profile>(device.profile());
    for (DraftRow& row : *rows) {
        const std::string edits = device.config().tag(row.point->name, kEditsTag);
        row.isOwn = edits == kOwnPoint;
        for (const std::string_view key : split(edits, ',')) {
            if (const auto property = parseProperty(key)) {
                row.edited.insert(*property);
            }
        }
        // What the table let the engineer say of a point becomes part of it.
        if (!row.isComputed && device.config().tags.contains(row.point->name)) {
            Point tagged = *row.point;
            for (const Property property : {Property::Label, Property::Unit, Property::Kind}) {
                copyProperty(tagged, **device.find(tagged.name), property);
            }
            const auto differing = differingProperties(*row.point, tagged);
            if (draft.change(row, tagged)) {
                row.edited.insert(differing.begin(), differing.end());
                row.saved = row.point;
            }
        }
    }
    for (const auto& entry : device.config().tags) {
        if (device.config().tag(entry.first, kEditsTag) == kRemovedPoint && !device.find(entry.first)) {
            draft.removed_.insert(entry.first);
        }
    }
    draft.rows_ = std::move(*rows);
    return draft;
}

Json PointDraft::document() const {
    Json document = withoutPoints(*profile_->document);
    document.erase("groups");
    document.erase("choices");
    if (profile_->id == DeviceConfig().type) {
        // Every user's profile gets the generic device's settings, in their newest form.
        document.erase("settings");
        document["panels"] = Json::array({"parameters", "registers"});
    }
    std::set<std::string_view, NameLess> names;
    Json& entries = document["points"] = Json::array();
    for (const DraftRow& row : rows_) {
        names.insert(row.point->name);
        names.insert(row.point->shownName());
        if (row.entry) {
            entries.push_back(*row.entry);
        }
    }
    dropReferences(document, [&](std::string_view name) {
        // A flag goes with its word.
        return !isRawName(name) && !names.contains(name) && !names.contains(name.substr(0, name.rfind('.')));
    });
    return document;
}

DeviceConfig PointDraft::applyTo(DeviceConfig device) const {
    device.profile = OwnProfile::ofDocument(document());
    for (const std::string& name : removed_) {
        device.tags[name] = {{kEditsTag, std::string(kRemovedPoint)}};
    }
    for (const DraftRow& row : rows_) {
        if (!row.isComputed) {
            for (const char* folded : {"label", "unit", "setting"}) {
                setTag(device, row.point->name, folded, {});
            }
            setTag(device, row.point->name, kEditsTag, editsText(row));
        }
        const auto layout = [](const Point& point) { return std::tie(point.where, point.field, point.type); };
        if (row.saved && layout(*row.saved) != layout(*row.point)) {
            setTag(device, row.point->name, kRedefinedTag, "yes");
        }
    }
    return device;
}

CatalogPtr PointDraft::preview() const {
    DeviceConfig device = device_;
    // Marks the points as the user's own; a catalog does not read it.
    device.profile = "{}";
    Points points;
    points.reserve(rows_.size());
    for (const DraftRow& row : rows_) {
        points.push_back(row.point);
    }
    return std::make_shared<generic::GenericCatalog>(profile_, std::move(device), points);
}

std::string PointDraft::asType(const std::string& id, const std::string& name) const {
    Json type = document();
    type["id"] = id;
    type["name"] = name;
    if (type.contains("settings")) {
        for (Json& setting : type["settings"]) {
            if (const auto given = device_.settings.find(setting.value("key", ""));
                given != device_.settings.end()) {
                setting["default"] = given->second;
            }
        }
    }
    return profileText(type);
}

}  // namespace panelside::editor
