#include "app/storage/companion_path.h"

#include <QFileInfo>
#include <QStandardPaths>

#include "core/project/project.h"

namespace panelside {

std::string companionPath(const std::string& projectPath, const std::string& name) {
    if (projectPath.empty()) {
        // Not the application's own folder, whose name differs between the two programs.
        const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
        return data.toStdString() + "/panelside/" + name;
    }
    std::string stem = QFileInfo(QString::fromStdString(projectPath)).absoluteFilePath().toStdString();
    if (stem.ends_with(kProjectSuffix)) {
        stem.resize(stem.size() - kProjectSuffix.size());
    }
    return stem + "." + name;
}

}  // namespace panelside
