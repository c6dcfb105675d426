#pragma once

#include "core/files/file_store.h"
#include "core/profiles/profile.h"

namespace panelside::import {

struct UserProfile {
    ProfilePtr profile;
    /// For DeviceConfig::profile.
    std::string json;
};

struct UserProfiles {
    std::vector<UserProfile> profiles;
    /// One for each file that cannot be used. The others still can.
    std::vector<Error> errors;
};

/// Checks all that can be checked without a device, such as that every point it refers to exists.
Result<UserProfile> readUserProfile(std::string json);
UserProfiles loadUserProfiles(const FileStore& files, const std::vector<std::string>& paths);

}  // namespace panelside::import
