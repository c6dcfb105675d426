#include "app/storage/identity.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

#include "core/project/companion_files.h"

namespace panelside {
namespace {

QString chosenHome() {
    const QString home = qEnvironmentVariable("PANELSIDE_HOME");
    return home.isEmpty() ? home : QFileInfo(home).absoluteFilePath();
}

}  // namespace

void nameApplication() {
    QCoreApplication::setOrganizationName("panelside");
    QCoreApplication::setApplicationName("panelside");
    QCoreApplication::setApplicationVersion(PANELSIDE_VERSION);
    if (const QString home = chosenHome(); !home.isEmpty()) {
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home + "/settings");
    }
}

QString dataFolder() {
    const QString home = chosenHome();
    return home.isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/panelside"
               : home;
}

std::string storagePath(const std::string& projectPath, const std::string& name) {
    return projectPath.empty()
               ? dataFolder().toStdString() + "/" + name
               : companionPath(
                     QFileInfo(QString::fromStdString(projectPath)).absoluteFilePath().toStdString(), name);
}

}  // namespace panelside
