#include "ui/session/import/profile_folder.h"

#include <QDir>

namespace panelside::import {

QString profileFolder(const QString& dataFolder) {
    const QString named = qEnvironmentVariable("PANELSIDE_PROFILES");
    return named.isEmpty() ? dataFolder + "/profiles" : named;
}

bool hasLongProfiles(const QString& dataFolder) {
    constexpr qint64 muchText = 300'000;
    qint64 size = 0;
    for (const QFileInfo& file : QDir(profileFolder(dataFolder)).entryInfoList({"*.json"}, QDir::Files)) {
        size += file.size();
    }
    return size >= muchText;
}

UserProfiles profilesInFolder(const FileStore& files, const QString& dataFolder) {
    std::vector<std::string> paths;
    for (const QFileInfo& file :
         QDir(profileFolder(dataFolder)).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        paths.push_back(file.filePath().toStdString());
    }
    return loadUserProfiles(files, paths);
}

}  // namespace panelside::import
