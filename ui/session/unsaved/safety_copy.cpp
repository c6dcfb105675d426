#include "ui/session/unsaved/safety_copy.h"

#include <QDir>
#include <QUuid>

#include "core/files/parse_file.h"
#include "core/prepared/errors.h"
#include "core/project/errors.h"
#include "ui/session/plant.h"

namespace panelside {
namespace {

/// Null while a running window has it. A folder that takes no lock has no such window either.
std::unique_ptr<QLockFile> lockSafetyCopy(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0);
    // After a restart, the number of the process may be another's. Qt removes only a lock that nobody holds.
    if (!lock->tryLock() && lock->removeStaleLockFile()) {
        (void)lock->tryLock();
    }
    return lock->isLocked() || lock->error() != QLockFile::LockFailedError ? std::move(lock) : nullptr;
}

}  // namespace

SafetyCopy::SafetyCopy(Plant& plant) : plant_(plant) {
    soon_.setSingleShot(true);
    soon_.setInterval(std::chrono::milliseconds(500));
    connect(&soon_, &QTimer::timeout, this, &SafetyCopy::keep);
    connect(&plant, &Plant::edited, this, &SafetyCopy::keepSoon);
    connect(&plant, &Plant::saveFailed, this, [this] {
        hasSaveFailed_ = true;
        keepSoon();
    });
    connect(&plant, &Plant::unsavedChanged, this, [this] {
        if (!plant_.hasUnsavedChanges()) {
            hasSaveFailed_ = false;
            giveUp();
        }
    });
    connect(&plant, &Plant::aboutToReplace, this, &SafetyCopy::letGo);
}

SafetyCopy::~SafetyCopy() {
    letGo();
}

void SafetyCopy::keepSoon() {
    if (!soon_.isActive() && (plant_.path().isEmpty() || hasSaveFailed_)) {
        soon_.start();
    }
}

void SafetyCopy::keep() {
    soon_.stop();
    if (!plant_.hasUnsavedChanges() || plant_.isDemo() || plant_.project().devices.empty()) {
        giveUp();
        return;
    }
    const QString folder = folderIn(plant_.services().dataFolder);
    QDir().mkpath(folder);
    if (path_.isEmpty()) {
        path_ = folder + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".json";
        lock_ = lockSafetyCopy(path_);
    }
    const Status saved = plant_.services().files->save(
        path_.toStdString(),
        unsavedProjectJson({systemClock().utcNow(), plant_.path().toStdString(), plant_.project()}));
    // Once, and not after every edit. Where the project's own file fails too, that is what must be told.
    if (!std::exchange(isFailing_, !saved) && !saved && plant_.path().isEmpty()) {
        emit failed(Error(errc::kNoSafetyCopy).because(saved.error()));
    }
}

/// The copy stays, since nobody has given it up.
void SafetyCopy::letGo() {
    if (soon_.isActive()) {
        const QSignalBlocker quiet(this);
        keep();
    }
    path_.clear();
    lock_.reset();
    hasSaveFailed_ = false;
}

void SafetyCopy::giveUp() {
    soon_.stop();
    if (!path_.isEmpty()) {
        QFile::remove(std::exchange(path_, {}));
    }
    lock_.reset();
}

std::optional<SafetyCopy::Leftover> SafetyCopy::leftover(const QStringList& passedOver) const {
    const QDir folder(folderIn(plant_.services().dataFolder));
    for (const QFileInfo& file : folder.entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString path = file.filePath();
        if (path != path_ && !passedOver.contains(path) && lockSafetyCopy(path)) {
            return Leftover{path,
                            parseFile(*plant_.services().files, path.toStdString(), parseUnsavedProject)};
        }
    }
    return std::nullopt;
}

Status SafetyCopy::restore(const QString& path) {
    auto lock = lockSafetyCopy(path);
    if (!lock) {
        return fail(errc::kOpenElsewhere, {{"file", path.toStdString()}});
    }
    return parseFile(*plant_.services().files, path.toStdString(), parseUnsavedProject)
        .map([&](UnsavedProject unsaved) {
            plant_.recover(std::move(unsaved.project));
            path_ = path;
            lock_ = std::move(lock);
        });
}

Status SafetyCopy::remove(const QString& path) {
    const auto lock = lockSafetyCopy(path);
    if (!lock) {
        return fail(errc::kOpenElsewhere, {{"file", path.toStdString()}});
    }
    QFile file(path);
    return !file.exists() || file.remove()
               ? Status()
               : fail(errc::kCannotSave,
                      {{"file", path.toStdString()}, {"detail", file.errorString().toStdString()}});
}

}  // namespace panelside
