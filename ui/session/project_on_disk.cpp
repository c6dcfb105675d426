#include "ui/session/project_on_disk.h"

#include <QCryptographicHash>
#include <QDir>

#include "core/files/parse_file.h"
#include "core/project/errors.h"

namespace panelside {
namespace {

/// Not beside the project, where a lock would be copied along to another laptop, and never look stale there.
QString lockPathFor(const QString& projectPath, const QString& dataFolder) {
    const QFileInfo file(projectPath);
    const QString real = file.exists() ? file.canonicalFilePath()
                                       : QDir(file.absoluteDir().canonicalPath()).filePath(file.fileName());
    const QDir folder(dataFolder + "/open");
    folder.mkpath(".");
    return folder.filePath(QCryptographicHash::hash(real.toUtf8(), QCryptographicHash::Sha1).toHex() +
                           ".lock");
}

}  // namespace

Status ProjectOnDisk::hold(const QString& path, const std::function<Result<std::string>()>& work) {
    const QString lockPath = lockPathFor(path, services_.dataFolder);
    std::unique_ptr<QLockFile> lock;
    if (lockPath != lockPath_) {
        lock = std::make_unique<QLockFile>(lockPath);
        // Stale once its process has gone, and never by age.
        lock->setStaleLockTime(0);
        // A data folder that takes no lock is no reason to refuse the project.
        if (!lock->tryLock() && lock->error() == QLockFile::LockFailedError) {
            return fail(errc::kOpenElsewhere, {{"file", path.toStdString()}});
        }
    }
    return work().map([&](std::string text) {
        path_ = QFileInfo(path).absoluteFilePath();
        text_ = std::move(text);
        lockPath_ = lockPath;
        if (lock) {
            lock_ = std::move(lock);
        }
    });
}

Result<Project> ProjectOnDisk::open(const QString& path) {
    Project project;
    const auto parse = [&](const std::string& text) {
        return parseProject(text).map([&](Project parsed) {
            project = std::move(parsed);
            return text;
        });
    };
    return hold(path, [&] { return parseFile(*services_.files, path.toStdString(), parse); }).map([&] {
        return std::move(project);
    });
}

Status ProjectOnDisk::saveAs(const QString& path, const Project& project) {
    const std::string text = projectJson(project);
    return hold(path, [&] {
        return services_.files->save(path.toStdString(), text).map([&] { return std::string(text); });
    });
}

void ProjectOnDisk::close() {
    path_.clear();
    lockPath_.clear();
    lock_.reset();
}

bool ProjectOnDisk::wasChangedElsewhere() const {
    if (!QFileInfo::exists(path_)) {
        return false;
    }
    const auto now = services_.files->readText(path_.toStdString(), {});
    return !now || now->utf8 != text_;
}

}  // namespace panelside
