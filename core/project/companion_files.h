#pragma once

#include <string>

namespace panelside {

/// Where a project keeps something: "plant.changes.sqlite" beside "plant.panelside" for "changes.sqlite".
/// Any other ending of the project's file stays, so that "plant.json" has files of its own.
std::string companionPath(const std::string& projectPath, const std::string& name);

/// The companion "history"; or "plant.history" for a "plant.json" that an earlier release recorded there.
std::string historyPathOf(const std::string& projectPath);

}  // namespace panelside
