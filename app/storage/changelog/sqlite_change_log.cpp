#include "app/storage/changelog/sqlite_change_log.h"

#include <QDir>
#include <QFileInfo>
#include <QRandomGenerator>

#include "app/storage/changelog/change_rows.h"
#include "app/storage/identity.h"
#include "core/files/database_errors.h"

namespace panelside {
namespace {

std::int64_t randomKey() {
    return static_cast<std::int64_t>(QRandomGenerator::system()->generate64() >> 1U);
}

std::string accountName() {
    for (const char* variable : {"USERNAME", "USER", "LOGNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            return qEnvironmentVariable(variable).toStdString();
        }
    }
    return QDir::home().dirName().toStdString();
}

std::string logPathFor(const std::string& projectPath) {
    return storagePath(projectPath, "changes.sqlite");
}

}  // namespace

SqliteChangeLog::SqliteChangeLog(const std::string& projectPath, std::string program)
    : path_(logPathFor(projectPath)),
      scope_(projectPath.empty() ? std::to_string(randomKey()) : ""),
      program_(std::move(program)) {}

Status SqliteChangeLog::open() {
    if (database_) {
        return {};
    }
    if (!scope_.empty()) {
        QDir().mkpath(dataFolder());
    }
    return sqlite::Database::open(path_, changelog::kFormat).map([this](sqlite::Database database) {
        database_ = std::move(database);
    });
}

/// A drive that was away and is back fails the first use of the old connection, and only that.
Status SqliteChangeLog::store(const std::function<Status()>& work) {
    const Status first = open().and_then(work);
    return !first && first.error().is(errc::kDatabaseFailed) ? open().and_then(work) : first;
}

Status SqliteChangeLog::storeOutcomes() {
    Status status;
    while (status && !unstoredOutcomes_.empty()) {
        const auto next = unstoredOutcomes_.begin();
        status = store([&] { return changelog::finishRow(*database_, next->first, next->second); }).map([&] {
            unstoredOutcomes_.erase(next);
        });
    }
    return status;
}

Result<std::int64_t> SqliteChangeLog::begin(const JournalEntry& entry) {
    // The id is not the row's number, so that it holds when the entry moves with its project.
    const ChangeRecord record{.id = randomKey(), .entry = entry, .user = accountName(), .program = program_};
    const std::lock_guard lock(mutex_);
    return store([&] { return changelog::insertRow(*database_, scope_, record); }).map([&] {
        return record.id;
    });
}

Status SqliteChangeLog::finish(std::int64_t id, const StepResult& result) {
    const std::lock_guard lock(mutex_);
    unstoredOutcomes_.insert_or_assign(id, result);
    return storeOutcomes();
}

Result<std::vector<std::int64_t>> SqliteChangeLog::noteUnsent(const std::vector<UnsentWrite>& writes) {
    std::vector<std::int64_t> ids;
    const auto noteAll = [&] {
        ids.clear();
        Status status;
        for (auto write = writes.begin(); status && write != writes.end(); ++write) {
            const ChangeRecord record{.id = ids.emplace_back(write->id ? *write->id : randomKey()),
                                      .entry = write->entry,
                                      .user = accountName(),
                                      .program = program_,
                                      .outcome = write->result.outcome,
                                      .isFinished = true,
                                      .error = write->result.error};
            status = changelog::insertRow(*database_, scope_, record);
        }
        return status;
    };
    const std::lock_guard lock(mutex_);
    return store([&] { return database_->write(noteAll); }).map([&] { return ids; });
}

Result<std::int64_t> SqliteChangeLog::beginNoted(std::int64_t id, const JournalEntry& entry) {
    const ChangeRecord record{.id = id, .entry = entry, .user = accountName(), .program = program_};
    const std::lock_guard lock(mutex_);
    return store([&] { return changelog::insertRow(*database_, scope_, record); }).map([id] { return id; });
}

Status SqliteChangeLog::noteSeen(const std::vector<JournalEntry>& entries, std::string_view origin) {
    const auto noteAll = [&] {
        Status status;
        for (auto entry = entries.begin(); status && entry != entries.end(); ++entry) {
            status = changelog::insertRow(*database_, scope_,
                                          {.id = randomKey(),
                                           .entry = *entry,
                                           .program = std::string(origin),
                                           .outcome = Outcome::Verified,
                                           .isFinished = true,
                                           .readBackText = entry->newText});
        }
        return status;
    };
    const std::lock_guard lock(mutex_);
    return store([&] { return database_->write(noteAll); });
}

Result<std::vector<ChangeRecord>> SqliteChangeLog::select(const ChangeFilter& filter) {
    if (!database_ && !QFileInfo::exists(QString::fromStdString(path_))) {
        return {};
    }
    (void)storeOutcomes();
    return open().and_then([&] { return changelog::selectRows(*database_, scope_, filter); });
}

Result<std::vector<ChangeRecord>> SqliteChangeLog::list(const ChangeFilter& filter) {
    const std::lock_guard lock(mutex_);
    return select(filter);
}

std::string SqliteChangeLog::location() const {
    const std::lock_guard lock(mutex_);
    return path_;
}

Status SqliteChangeLog::followProject(const std::string& projectPath) {
    const std::lock_guard lock(mutex_);
    const std::string path = logPathFor(projectPath);
    if (path == path_) {
        return {};
    }
    auto records = select({});
    // Staying with a log that is out of reach would stop every write.
    Status complete;
    if (!records && records.error().is(errc::kDatabaseGone)) {
        complete = fail(errc::kLogLeftBehind, {{"file", path_}});
        records = std::vector<ChangeRecord>();
    }
    if (!records) {
        return fail(records.error());
    }
    if (!records->empty() || QFileInfo::exists(QString::fromStdString(path))) {
        const Status moved =
            sqlite::Database::open(path, changelog::kFormat).and_then([&](sqlite::Database next) {
                return changelog::adoptRows(next, *records);
            });
        if (!moved) {
            return moved;
        }
    }
    database_.reset();
    path_ = path;
    scope_.clear();
    return complete;
}

}  // namespace panelside
