#pragma once

#include "ui/panels/features.h"

namespace panelside {

class ProjectFiles;

/// The commands for projects and devices, which stand before the features' own.
std::vector<Command> shellCommands(ProjectFiles& files);

}  // namespace panelside
