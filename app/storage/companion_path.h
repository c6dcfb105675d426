#pragma once

#include <string>

namespace panelside {

/// Where a project keeps something: "plant.changes.sqlite" beside "plant.panelside" for "changes.sqlite",
/// or that name in the user's data folder if the project has no path.
std::string companionPath(const std::string& projectPath, const std::string& name);

}  // namespace panelside
