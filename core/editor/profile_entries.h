#pragma once

#include "core/editor/point_draft.h"

namespace panelside::editor {

/// A row for each of the profile's points, whose entry needs no shared group or choices and no repeat.
Result<std::vector<DraftRow>> rowsOfProfile(const Profile& profile, const Settings& settings);

/// The entry of `from`, made to describe `to`. Members that the two agree on stay as they are written.
Json patchedEntry(Json entry, const Point& from, const Point& to);

/// Takes points that are gone out of the profile's trend, heartbeat, identity, signature and evidence.
void dropReferences(Json& document, const std::function<bool(const std::string&)>& isGone);

}  // namespace panelside::editor
