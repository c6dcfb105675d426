#pragma once

#include <span>

#include "core/profiles/profile.h"

namespace panelside {

/// An entry of a profile's "points" that reads back as this point, without the members that are at their
/// default. What depends on a setting is written as it stands now.
Json pointEntry(const Point& point);
/// A string where both languages agree.
Json textEntry(const Text& text);

/// A whole profile, for writeJson. The caller may add members, and parseProfile says whether it holds.
Json profileDocument(std::string_view id, const Text& name, std::span<const Point> points);
/// A copy in which "points" is null.
Json withoutPoints(const Json& document);
/// As writeJson, but the points of a long list take a line each, which halves the file.
std::string profileText(const Json& document);

}  // namespace panelside
