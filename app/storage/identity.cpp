#include "app/storage/identity.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QStandardPaths>

#include "core/project/companion_files.h"

namespace panelside {

void nameApplication() {
    QCoreApplication::setOrganizationName("panelside");
    QCoreApplication::setApplicationName("panelside");
    QCoreApplication::setApplicationVersion(PANELSIDE_VERSION);
}

QString dataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/panelside";
}

std::string storagePath(const std::string& projectPath, const std::string& name) {
    return projectPath.empty()
               ? dataFolder().toStdString() + "/" + name
               : companionPath(
                     QFileInfo(QString::fromStdString(projectPath)).absoluteFilePath().toStdString(), name);
}

}  // namespace panelside
