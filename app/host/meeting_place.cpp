#include "app/host/meeting_place.h"

#include <QCryptographicHash>
#include <QDir>

#include "app/platform/system.h"
#include "app/storage/identity.h"

namespace panelside {
namespace {

QString lockPathNamed(const QString& name) {
    return meetingFolder() + '/' + QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha1).toHex() +
           ".lock";
}

}  // namespace

// Not the runtime folder, which a service and a desktop session of one user need not share.
QString meetingFolder() {
    QString folder = dataFolder() + "/running";
    if (!QFileInfo::exists(folder)) {
        QDir().mkpath(dataFolder());
        QDir().mkdir(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    return folder;
}

std::unique_ptr<QLockFile> lockNamed(const QString& name) {
    auto lock = std::make_unique<QLockFile>(lockPathNamed(name));
    lock->setStaleLockTime(0);
    return lock;
}

bool takeLock(QLockFile& lock, std::chrono::milliseconds patience) {
    return lock.tryLock(patience) || lock.error() != QLockFile::LockFailedError;
}

bool isLockTaken(const QString& name) {
    return QFileInfo::exists(lockPathNamed(name)) && !takeLock(*lockNamed(name));
}

QString lineName(const LinkConfig& link) {
    if (link.isSerial()) {
        const QString port = QString::fromStdString(link.port).remove(R"(\\.\)");
        // On Windows "/dev" would be a folder of whichever drive is current.
        const QString node =
            QDir::rootPath() == "/" ? QFileInfo(QDir("/dev").filePath(port)).canonicalFilePath() : QString();
        return "line " + (node.isEmpty() ? port.toUpper() : node);
    }
    const QString host = QString::fromStdString(link.host).toLower();
    return QString("line %1 %2").arg(host == "localhost" ? "127.0.0.1" : host, QString::number(link.tcpPort));
}

QString projectName(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QString::fromStdString(platform::finalPath(file.canonicalFilePath().toStdString()))
                         : file.absoluteFilePath();
}

}  // namespace panelside
