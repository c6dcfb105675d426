#include "ui/session/backups/plant_backup.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

#include "ui/session/plant.h"

namespace panelside {
namespace {

constexpr const char* kPlantBackupSection = "plantBackup";

}  // namespace

QString plantBackupPath(const Plant& plant) {
    const QString path =
        QJsonDocument::fromJson(QByteArray::fromStdString(plant.section(kPlantBackupSection)))["file"]
            .toString();
    if (path.isEmpty() || plant.path().isEmpty() || QFileInfo::exists(path)) {
        return path;
    }
    // The two files may have moved together.
    const QString beside = QFileInfo(plant.path()).dir().filePath(QFileInfo(path).fileName());
    return QFileInfo::exists(beside) ? beside : path;
}

void rememberPlantBackup(Plant& plant, const QString& path) {
    const QJsonObject section = {{"file", QFileInfo(path).absoluteFilePath()}};
    plant.setSection(kPlantBackupSection, QJsonDocument(section).toJson(QJsonDocument::Compact).toStdString(),
                     true);
}

}  // namespace panelside
