#include "ui/session/project_lock.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QSysInfo>
#include <QTemporaryFile>
#include <QThread>

#include "core/files/database_errors.h"
#include "core/project/companion_files.h"
#include "core/project/errors.h"
#include "ui/session/lost_lock.h"

namespace panelside {
namespace {

enum class LockState { Taken, HeldByAnother, NotPossible };

bool takesNewFiles(const QDir& folder) {
    return QTemporaryFile(folder.filePath("panelside-XXXXXX")).open();
}

LockState tryToLock(QLockFile& lock) {
    lock.setStaleLockTime(0);
    if (!lock.tryLock() && lock.error() == QLockFile::LockFailedError) {
        const QFileInfo file(lock.fileName());
        if (!takesNewFiles(file.dir())) {
            return LockState::NotPossible;
        }
        if (file.size() == 0) {
            // Its maker may be about to lock it.
            QThread::msleep(100);
        }
        // Qt removes it only if no process holds the system's lock.
        lock.removeStaleLockFile();
        if (!lock.tryLock() && lock.error() == QLockFile::LockFailedError) {
            return LockState::HeldByAnother;
        }
    }
    return lock.isLocked() ? LockState::Taken : LockState::NotPossible;
}

QString holderOf(const QLockFile& lock) {
    qint64 process = 0;
    QString computer;
    QString program;
    return lock.getLockInfo(&process, &computer, &program) && !computer.isEmpty() ? computer : QString("?");
}

/// On Windows a lock file holds the short name in capitals, which need not be the host name.
bool isThisComputer(const QString& name) {
    return name == QSysInfo::machineHostName() ||
           (!name.isEmpty() && name == qEnvironmentVariable("COMPUTERNAME"));
}

/// After a drop-out the file may be gone, be another computer's, or have lost the system's lock.
bool isStillHeld(const QLockFile& lock) {
    qint64 process = 0;
    QString computer;
    QString program;
    return lock.getLockInfo(&process, &computer, &program) && process == QCoreApplication::applicationPid() &&
           isThisComputer(computer) && !QLockFile(lock.fileName()).removeStaleLockFile();
}

/// Letting go would remove the file, which is another computer's by now.
void abandon(std::unique_ptr<QLockFile> lock) {
    static auto* abandoned = new std::vector<std::unique_ptr<QLockFile>>;
    abandoned->push_back(std::move(lock));
}

QString sharedLockPath(const QString& realPath) {
    return QString::fromStdString(companionPath(realPath.toStdString(), "panelside-lock"));
}

}  // namespace

bool hasLostLockOf(const QString& projectPath) {
    const QFileInfo file(QFileInfo(projectPath).canonicalFilePath());
    return file.exists() && QFileInfo(file.path()).isWritable() &&
           !isStillHeld(QLockFile(sharedLockPath(file.filePath())));
}

ProjectLock::ProjectLock(const QString& projectPath, const QString& dataFolder) : projectPath_(projectPath) {
    const QFileInfo file(projectPath);
    const QString folder = file.dir().exists() ? file.dir().canonicalPath() : file.absolutePath();
    const QString real = file.exists() ? file.canonicalFilePath() : QDir(folder).filePath(file.fileName());
    ownPath_ = dataFolder + "/open/" +
               QCryptographicHash::hash(real.toUtf8(), QCryptographicHash::Sha1).toHex() + ".lock";
    sharedPath_ = sharedLockPath(real);
}

Status ProjectLock::take() {
    const auto refusal = [this](const QLockFile& lock) -> Status {
        return fail(errc::kOpenOnOtherComputer,
                    {{"file", projectPath_.toStdString()}, {"computer", holderOf(lock).toStdString()}});
    };
    if (!own_) {
        QFileInfo(ownPath_).dir().mkpath(".");
        auto lock = std::make_unique<QLockFile>(ownPath_);
        if (tryToLock(*lock) == LockState::HeldByAnother) {
            return fail(errc::kOpenElsewhere, {{"file", projectPath_.toStdString()}});
        }
        own_ = std::move(lock);
    }
    if (!shared_ || !shared_->isLocked() || !isStillHeld(*shared_)) {
        if (QLockFile other(sharedPath_);
            shared_ && shared_->isLocked() && tryToLock(other) == LockState::HeldByAnother) {
            abandon(std::move(shared_));
            return refusal(other);
        }
        shared_ = std::make_unique<QLockFile>(sharedPath_);
        const LockState state = tryToLock(*shared_);
        if (state == LockState::HeldByAnother) {
            return refusal(*shared_);
        }
        if (state == LockState::Taken) {
            // After a crash, another user must be able to try the system's lock on it.
            QFile::setPermissions(sharedPath_,
                                  QFile::permissions(sharedPath_) | QFile::WriteGroup | QFile::WriteOther);
        }
    }
    return {};
}

}  // namespace panelside
