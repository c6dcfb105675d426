#pragma once

#include "core/editor/point_draft.h"

namespace panelside::editor {

/// How a newer list differs from the draft in one point.
struct ListDifference {
    enum class Kind { Added, Changed, Gone };

    Kind kind = Kind::Changed;
    /// Null for a point that is added.
    PointPtr present;
    /// As the list has it, but under the present Point::name. Null for a point that is gone.
    PointPtr listed;
    /// What taking it changes, and where the engineer's own edit stays.
    std::vector<Property> taken;
    std::vector<Property> kept;
    /// A point that the engineer has removed is not offered by default, nor the removal of one that was
    /// edited.
    bool isChosen = true;
    JsonPtr entry;

    bool offersAChange() const { return kind != Kind::Changed || !taken.empty(); }
};

/// Points are matched by name, and the rest by their place: such a point is renamed, and so keeps its pens
/// and history.
Result<std::vector<ListDifference>> compareWithList(const PointDraft& draft, const OwnProfile& list);

/// Takes the chosen ones, or changes nothing.
Status takeDifferences(PointDraft& draft, const std::vector<ListDifference>& differences);

}  // namespace panelside::editor
