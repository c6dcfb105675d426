#pragma once

#include <set>

#include "core/drivers/catalog.h"
#include "core/editor/point_properties.h"

namespace panelside::editor {

struct DraftRow {
    PointPtr point;
    /// As the device has it now. Null for a point that this draft adds.
    PointPtr saved;
    /// Its entry in the profile, with whatever depends on a setting. Null for all but the first point of an
    /// entry that is computed.
    JsonPtr entry;
    /// One of a row of points whose addresses or number depend on a setting, which only its file can change.
    bool isComputed = false;
    /// The engineer's own, now or earlier, which a newer list leaves alone.
    bool isOwn = false;
    std::set<Property> edited;
};

/// A working copy of a device's points. It is always valid, since a change that is refused changes nothing.
/// Copies are cheap enough to serve as steps of undo.
class PointDraft {
public:
    /// Fails for a built-in type, whose points are its manual's.
    static Result<PointDraft> of(const Catalog& device);
    static bool canEdit(const DeviceConfig& device);

    const std::vector<DraftRow>& rows() const { return rows_; }
    const Settings& settings() const { return device_.settings; }
    /// Whether the engineer has removed a point of this name from the vendor's list.
    bool wasRemoved(std::string_view name) const { return removed_.contains(name); }

    /// A new name becomes the alias of a point that is saved or listed. Other points may be named by theirs.
    Status set(const std::vector<std::size_t>& rows, Property property, std::string_view typed,
               TextSide side = &Text::en);
    /// `count` points like this one, back to back. Several are numbered: "T 1", "T 2".
    Status add(const Point& first, int count = 1);
    Status remove(const std::vector<std::size_t>& rows);

    /// What a newer list says, which is no edit of the engineer's. A null point removes the named one.
    struct Listed {
        std::string name;
        PointPtr point;
        /// The list's own entry for a new point.
        JsonPtr entry;
    };
    Status takeFromList(const std::vector<Listed>& changes);

    /// `device` with these points, and with a record of the edits among its tags.
    DeviceConfig applyTo(DeviceConfig device) const;
    /// For reading values as they would be. It is no device of the project.
    CatalogPtr preview() const;
    /// A profile of its own for other devices, with the labels and the settings that were given to this one.
    std::string asType(const std::string& id, const std::string& name) const;

private:
    PointDraft() = default;
    Status change(DraftRow& row, const Point& wanted) const;
    Status append(std::vector<DraftRow>& rows, const Point& point, const JsonPtr& listedEntry) const;
    Status adopt(std::vector<DraftRow> rows);
    Json document() const;
    /// Only a point that nothing knows yet takes its alias as its name.
    bool isUnknown(const DraftRow& row) const;
    std::string withStoredName(Property property, std::string_view typed) const;
    const Point* findPoint(std::string_view name) const;

    /// Without its profile and tags.
    DeviceConfig device_;
    ProfilePtr profile_;
    std::vector<DraftRow> rows_;
    std::set<std::string, NameLess> removed_;
};

}  // namespace panelside::editor
