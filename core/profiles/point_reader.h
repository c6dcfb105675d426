#pragma once

#include "core/profiles/profile.h"

namespace panelside {

struct MadePoints {
    std::vector<Point> points;
    /// The settings that had a say, with their values.
    Settings consulted;
};

/// As makePoints. Its two halves follow, for an editor.
Result<MadePoints> makeProfilePoints(const Profile& profile, const Settings& settings);

/// The points of one entry, which need not be in the profile's own list.
Result<std::vector<Point>> makeEntryPoints(const Profile& profile, const Settings& settings,
                                           const Json& entry);
/// What holds between points: unique names, and the points that requirements and exponents name.
Status checkPoints(const std::vector<const Point*>& points);

}  // namespace panelside
