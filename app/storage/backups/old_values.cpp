#include "app/storage/backups/old_values.h"

#include <QDateTime>
#include <QDir>

#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "core/backups/backup_file.h"
#include "core/backups/errors.h"

namespace panelside {

Result<std::string> saveOldValues(const std::string& projectPath, const DeviceBackup& overwritten) {
    const QDir folder(QString::fromStdString(storagePath(projectPath, "before-restore")));
    if (!folder.mkpath(".")) {
        return fail(errc::kNoFolderForOldValues, {{"folder", folder.path().toStdString()}});
    }
    const QString stem = QString::fromStdString(fileNameFor(overwritten.name())) +
                         QDateTime::fromMSecsSinceEpoch(overwritten.time.time_since_epoch().count())
                             .toString(" yyyy-MM-dd HHmmss");
    QString name = stem + ".json";
    for (int number = 2; folder.exists(name); ++number) {
        name = stem + " (" + QString::number(number) + ").json";
    }
    const std::string path = folder.filePath(name).toStdString();
    return diskFiles().save(path, backupJson({.devices = {overwritten}})).map([&] {
        return std::string(path);
    });
}

}  // namespace panelside
