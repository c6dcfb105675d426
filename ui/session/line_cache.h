#pragma once

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace panelside {

/// Where one of the user's programs leaves notes on a line for the next.
inline QDir lineCacheFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/panelside/lines"};
}

/// By its hash, since a port's name is no file name.
inline QString lineCachePath(const QString& line, const char* suffix) {
    return lineCacheFolder().filePath(
        QCryptographicHash::hash(line.toUtf8(), QCryptographicHash::Sha1).toHex() + suffix);
}

}  // namespace panelside
