#pragma once

#include "core/base/clock.h"
#include "core/project/project.h"

namespace panelside {

inline constexpr int kUnsavedProjectVersion = 1;

/// The safety copy of a project that is in no file of its own, or could not be saved there.
struct UnsavedProject {
    UtcTime time;
    /// Empty if it was never saved.
    std::string file;
    Project project;
};

Result<UnsavedProject> parseUnsavedProject(std::string_view json);
std::string unsavedProjectJson(const UnsavedProject& unsaved);

}  // namespace panelside
