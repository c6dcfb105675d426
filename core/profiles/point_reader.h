#pragma once

#include "core/profiles/profile.h"

namespace panelside {

// The two halves of makePoints, for an editor.

/// The points of one entry, which need not be in the profile's own list.
Result<std::vector<Point>> makeEntryPoints(const Profile& profile, const Settings& settings,
                                           const Json& entry);
/// What holds between points: unique names, and the points that requirements and exponents name.
Status checkPoints(const std::vector<Point>& points);

}  // namespace panelside
