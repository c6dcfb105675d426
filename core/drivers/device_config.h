#pragma once

#include <map>
#include <string>

#include "core/base/strings.h"
#include "core/profiles/own_profile.h"

namespace panelside {

/// What the engineer has said of one point, block or counter. "label" and "unit" apply to any point, and
/// "setting" = "yes" marks a site-defined point for restore. A device's own code may add keys.
using Tag = std::map<std::string, std::string>;

/// A device as the project keeps it.
struct DeviceConfig {
    /// Unique in a project, and never reused: history and logs refer to it.
    int id = 0;
    int linkId = 0;
    std::string name;
    std::string type = "generic";
    int unit = 1;
    std::map<std::string, std::string, NameLess> settings;
    /// By the name of what is tagged. A tagged point joins the device's list of points.
    std::map<std::string, Tag, NameLess> tags;
    /// A copy of an imported or user's profile, so that the project is complete in itself.
    OwnProfile profile;

    /// Empty if there is none.
    std::string tag(std::string_view tagged, const std::string& key) const {
        const auto found = tags.find(tagged);
        return found != tags.end() && found->second.contains(key) ? found->second.at(key) : std::string();
    }
    bool operator==(const DeviceConfig&) const = default;
};

}  // namespace panelside
