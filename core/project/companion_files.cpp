#include "core/project/companion_files.h"

#include <filesystem>

#include "core/base/strings.h"
#include "core/project/project.h"

namespace panelside {
namespace {

bool isOnDisk(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::exists(std::u8string(path.begin(), path.end()), ignored);
}

}  // namespace

std::string companionPath(const std::string& projectPath, const std::string& name) {
    const std::size_t ending = projectPath.ends_with(kProjectSuffix) ? kProjectSuffix.size() : 0;
    return projectPath.substr(0, projectPath.size() - ending) + "." + name;
}

std::string historyPathOf(const std::string& projectPath) {
    std::string own = companionPath(projectPath, "history");
    const std::size_t dot = projectPath.find_last_of("./\\");
    if (dot == std::string::npos || projectPath[dot] != '.' || isOnDisk(own)) {
        return own;
    }
    const std::string namesake = projectPath.substr(0, dot) + std::string(kProjectSuffix);
    std::string earlier = companionPath(namesake, "history");
    // Where case does not count, "plant.PANELSIDE" is its own namesake.
    const bool isAnothers = !sameName(namesake, projectPath) && isOnDisk(namesake);
    if (!sameName(earlier, projectPath) && isOnDisk(earlier) && !isAnothers) {
        return earlier;
    }
    return own;
}

}  // namespace panelside
