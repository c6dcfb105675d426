#include "app/storage/companion_path.h"

#include <QFileInfo>

#include "app/storage/identity.h"
#include "core/project/project.h"

namespace panelside {

std::string companionPath(const std::string& projectPath, const std::string& name) {
    if (projectPath.empty()) {
        return dataFolder().toStdString() + "/" + name;
    }
    std::string stem = QFileInfo(QString::fromStdString(projectPath)).absoluteFilePath().toStdString();
    if (stem.ends_with(kProjectSuffix)) {
        stem.resize(stem.size() - kProjectSuffix.size());
    }
    return stem + "." + name;
}

}  // namespace panelside
