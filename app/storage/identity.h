#pragma once

#include <QString>

namespace panelside {

/// Gives the window and the command line one name, so that they share their settings and their data folder.
void nameApplication();

/// The user's own folder for Panelside's data. It may not exist yet.
QString dataFolder();

/// Where a project keeps something: its companionPath(), or that name in the data folder if it has no path.
std::string storagePath(const std::string& projectPath, const std::string& name);

}  // namespace panelside
