#include "ui/session/trends/history_file.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>

#include "core/trends/errors.h"

namespace panelside {
namespace {

/// SQLite may leave two more files beside a database.
constexpr const char* kDatabaseEndings[] = {"", "-wal", "-shm"};

}  // namespace

QString historyPathFor(const QString& projectPath) {
    const QFileInfo project(projectPath);
    const bool clashes = project.suffix().compare("history", Qt::CaseInsensitive) == 0;
    return project.dir().absoluteFilePath((clashes ? project.fileName() : project.completeBaseName()) +
                                          ".history");
}

HistoryFile::HistoryFile(HistoryOpener open, QString path, bool provisional)
    : open_(std::move(open)), path_(std::move(path)), provisional_(provisional) {}

HistoryWriter& HistoryFile::writer() {
    if (!writer_) {
        writer_ = std::make_unique<HistoryWriter>(
            open_, path_.toStdString(), onThisThread([this](const Status& status) { storing_ = status; }));
    }
    return *writer_;
}

History* HistoryFile::reader() {
    if (!reader_) {
        reading_ = !QFileInfo::exists(path_)
                       ? Status()
                       : open_(path_.toStdString()).map([this](std::unique_ptr<History> opened) {
                             reader_ = std::move(opened);
                         });
    }
    return reader_.get();
}

std::optional<Error> HistoryFile::problem() const {
    if (!storing_) {
        return Error(errc::kNotRecording).because(storing_.error());
    }
    if (!moving_) {
        return Error(errc::kHistoryNotMoved, {{"file", path_.toStdString()}}).because(moving_.error());
    }
    return reading_ ? std::nullopt : std::optional(reading_.error());
}

void HistoryFile::mark(Mark mark) {
    writer().add(std::move(mark));
    // A task runs after what is waiting has been stored, and so tells when the mark can be read.
    change([](History&) { return Status(); });
}

void HistoryFile::change(std::function<Status(History&)> task) {
    writer().post(std::move(task), onThisThread([this](const Status& status) {
                      storing_ = status ? storing_ : status;
                      emit edited();
                  }));
}

void HistoryFile::moveTo(const QString& path) {
    if (path == path_ || (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(path_))) {
        moving_ = {};
        return;
    }
    const QString aside = path + QDateTime::currentDateTime().toString(".'replaced'-yyyyMMdd-HHmmss-zzz");
    for (const char* ending : kDatabaseEndings) {
        QFile::rename(path + ending, aside + ending);
    }
    if (!writer_ && !QFileInfo::exists(path_)) {
        arriveAt(path);
        return;
    }
    writer().continueIn(path.toStdString(), onThisThread([this, path](const Status& status) {
                            moving_ = status;
                            if (status) {
                                arriveAt(path);
                            }
                        }));
}

void HistoryFile::arriveAt(const QString& path) {
    reader_.reset();
    if (std::exchange(provisional_, false)) {
        for (const char* ending : kDatabaseEndings) {
            QFile::remove(path_ + ending);
        }
    }
    path_ = path;
}

HistoryWriter::Report HistoryFile::onThisThread(std::function<void(const Status&)> work) {
    return [this, work = std::move(work)](const Status& status) {
        QMetaObject::invokeMethod(
            this,
            [this, work, status] {
                work(status);
                emit stored();
            },
            Qt::QueuedConnection);
    };
}

}  // namespace panelside
