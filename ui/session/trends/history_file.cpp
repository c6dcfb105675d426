#include "ui/session/trends/history_file.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>

#include "core/base/civil_time.h"
#include "core/project/companion_files.h"
#include "core/trends/errors.h"

namespace panelside {
namespace {

/// SQLite may leave more files beside a database.
constexpr const char* kDatabaseEndings[] = {"", "-journal", "-wal", "-shm"};

}  // namespace

QString historyPathFor(const QString& projectPath) {
    return QString::fromStdString(historyPathOf(QFileInfo(projectPath).absoluteFilePath().toStdString()));
}

HistoryFile::HistoryFile(HistoryOpener open, QString path, bool provisional)
    : open_(std::move(open)), path_(std::move(path)), provisional_(provisional) {}

HistoryWriter& HistoryFile::writer() {
    if (!writer_) {
        if (provisional_) {
            QFileInfo(path_).dir().mkpath(".");
        }
        writer_ = std::make_unique<HistoryWriter>(
            open_, path_.toStdString(), onThisThread([this](const Status& status) { storing_ = status; }),
            [this](std::optional<double> done) {
                QMetaObject::invokeMethod(
                    this, [this, done] { showMigration(done); }, Qt::QueuedConnection);
            });
    }
    return *writer_;
}

void HistoryFile::showMigration(std::optional<double> done) {
    const auto percent = [](std::optional<double> share) {
        return share ? static_cast<int>(*share * 100) : -1;
    };
    if (percent(std::exchange(migration_, done)) != percent(done)) {
        emit stored();
        if (!done) {
            emit edited();
        }
    }
}

History* HistoryFile::reader() {
    if (migration_ == 1.0) {
        return nullptr;
    }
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
    if (!moving_ && moving_.error().is(errc::kHistoryLeftBehind)) {
        return moving_.error();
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

void HistoryFile::log(std::vector<HistoryEvent> events) {
    for (HistoryEvent& event : events) {
        writer().add(std::move(event));
    }
    change([](History&) { return Status(); });
}

void HistoryFile::retireSeries(const SeriesKey& key, const std::string& unit) {
    if (!writer_ && !QFileInfo::exists(path_)) {
        return;
    }
    const UtcTime now = systemClock().utcNow();
    const std::string name = lowerCase(key.point + '@' + formatUtc(now));
    writer().interrupt(key);
    const HistoryEvent event{now, "series.retired", key.device, key.point, {{"name", name}, {"unit", unit}}};
    writer().add(event);
    change([key, name](History& history) { return history.renameSeries(key, name); });
    emit seriesRetired(event);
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
                            if (status || status.error().is(errc::kHistoryLeftBehind)) {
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
