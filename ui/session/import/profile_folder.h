#pragma once

#include <QString>

#include "core/import/user_profiles.h"

namespace panelside::import {

/// "profiles" in the user's data folder, unless PANELSIDE_PROFILES names another.
QString profileFolder(const QString& dataFolder);
/// Every *.json file there, read anew at each call.
UserProfiles profilesInFolder(const FileStore& files, const QString& dataFolder);
/// Whether reading them takes long enough to be felt.
bool hasLongProfiles(const QString& dataFolder);

}  // namespace panelside::import
