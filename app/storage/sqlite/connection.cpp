#include "app/storage/sqlite/connection.h"

#include <sqlite3.h>

#include <QFileInfo>
#include <QUrl>
#include <array>

#include "core/files/database_errors.h"

namespace panelside::sqlite {
namespace {

constexpr int kBusyWaitMs = 5000;

/// 12 MB of cache hold several frames' blocks, so that panning reads only what comes into view.
constexpr const char* kConnectionSettings =
    "PRAGMA synchronous = FULL; PRAGMA cache_size = -12000; PRAGMA secure_delete = OFF";

std::string immutableUri(const QFileInfo& file) {
    const QString path = file.absoluteFilePath();
    return (path.startsWith('/') ? "file://" : "file:///") +
           QUrl::toPercentEncoding(path, "/:").toStdString() + "?immutable=1";
}

const char* systemWithoutLocks() {
    return sqlite3_vfs_find("unix-none") != nullptr ? "unix-none" : "win32-none";
}

}  // namespace

Result<std::unique_ptr<Connection>> Connection::open(const std::string& path, Purpose purpose) {
    const QFileInfo file(QString::fromStdString(path));
    const QFileInfo folder(file.absolutePath());
    if (!folder.isDir() || (purpose != Purpose::Create && !file.exists())) {
        return fail(errc::kDatabaseGone, {{"file", path}});
    }
    if (!file.exists() && !folder.isWritable()) {
        return fail(errc::kDatabaseReadOnly, {{"file", path}});
    }
    auto connection = std::make_unique<Connection>(path);
    int code = connection->attach(
        path, SQLITE_OPEN_READWRITE | (purpose == Purpose::Create ? SQLITE_OPEN_CREATE : 0));
    if (code != SQLITE_OK) {
        return fail(connection->check(code).error());
    }
    const bool looksWritable = folder.isWritable() && sqlite3_db_readonly(connection->handle_, "main") == 0;
    code = looksWritable ? connection->readHeader() : SQLITE_READONLY;
    // Windows shows a folder's permissions only when a file is to be made in it.
    if (code != SQLITE_READONLY && code != SQLITE_CANTOPEN) {
        connection->holdsWriteAheadLog_ = connection->isInWalMode();
        return connection->check(code).map([&] { return std::move(connection); });
    }
    if (purpose != Purpose::Read) {
        return fail(errc::kDatabaseReadOnly, {{"file", path}});
    }
    return connection->attachReadOnly().map([&] { return std::move(connection); });
}

Connection::~Connection() {
    if (keepsJournal_) {
        // This deletes the empty journal, unless another connection is writing.
        sqlite3_busy_timeout(handle_, 0);
        (void)execute("PRAGMA journal_mode = DELETE");
    }
    sqlite3_close_v2(handle_);
}

int Connection::attach(const std::string& name, int flags, const char* system) {
    sqlite3_close_v2(std::exchange(handle_, nullptr));
    const int code = sqlite3_open_v2(name.c_str(), &handle_, flags | SQLITE_OPEN_NOMUTEX, system);
    return code == SQLITE_OK ? sqlite3_busy_timeout(handle_, kBusyWaitMs) : code;
}

/// The first read also repairs what a crash left.
int Connection::readHeader() const {
    const int code = sqlite3_exec(handle_, "PRAGMA schema_version", nullptr, nullptr, nullptr);
    return code == SQLITE_OK ? sqlite3_exec(handle_, kConnectionSettings, nullptr, nullptr, nullptr) : code;
}

/// Through SQLite's own handle: closing another would drop every lock that this process has on the file.
bool Connection::isInWalMode() const {
    constexpr std::size_t readVersionAt = 19;
    std::array<char, readVersionAt + 1> header{};
    sqlite3_file* file = nullptr;
    sqlite3_file_control(handle_, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    return file != nullptr && file->pMethods != nullptr &&
           file->pMethods->xRead(file, header.data(), static_cast<int>(header.size()), 0) == SQLITE_OK &&
           header[readVersionAt] == 2;
}

/// WAL mode wants a -shm file even to read. Without locks, SQLite keeps that in memory.
Status Connection::attachReadOnly() {
    isReadOnly_ = true;
    const QString name = QString::fromStdString(path_);
    int code = SQLITE_OK;
    if (!isInWalMode()) {
        code = attach(path_, SQLITE_OPEN_READONLY);
    } else if (QFileInfo(name + "-wal").size() == 0) {
        code = attach(immutableUri(QFileInfo(name)), SQLITE_OPEN_READONLY | SQLITE_OPEN_URI);
    } else if (code = attach(path_, SQLITE_OPEN_READONLY, systemWithoutLocks()); code == SQLITE_OK) {
        sqlite3_db_config(handle_, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
        code = sqlite3_exec(handle_, "PRAGMA locking_mode = EXCLUSIVE", nullptr, nullptr, nullptr);
    }
    code = code == SQLITE_OK ? readHeader() : code;
    return code == SQLITE_READONLY ? attachRecoveredCopy() : check(code);
}

/// The file was archived in the middle of a commit, which can be undone only where it may be written.
Status Connection::attachRecoveredCopy() {
    recoveryFolder_ = std::make_unique<QTemporaryDir>();
    const QString copy = recoveryFolder_->filePath("copy");
    for (const char* ending : {"", "-journal"}) {
        QFile original(QString::fromStdString(path_) + ending);
        if (!original.copy(copy + ending)) {
            return fail(errc::kDatabaseFailed,
                        {{"file", path_}, {"detail", original.errorString().toStdString()}});
        }
        QFile::setPermissions(copy + ending, QFile::ReadOwner | QFile::WriteOwner);
    }
    const int code = attach(copy.toStdString(), SQLITE_OPEN_READWRITE);
    return check(code == SQLITE_OK ? readHeader() : code);
}

bool Connection::hasMoved() const {
    int moved = 0;
    sqlite3_file_control(handle_, "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

/// Emptied and not deleted, since a file that comes and goes every second trips up whoever copies the folder.
Status Connection::useRollbackJournal() {
    int code = SQLITE_BUSY;
    // SQLite does not wait for others to close a file in WAL mode.
    for (int attempt = 0; attempt < 4 && code == SQLITE_BUSY; ++attempt) {
        sqlite3_sleep(attempt * attempt * 10);
        code = sqlite3_exec(handle_, "PRAGMA journal_mode = TRUNCATE", nullptr, nullptr, nullptr);
    }
    if (code == SQLITE_BUSY && holdsWriteAheadLog_) {
        // An earlier release has it open. Each commit is then copied into the named file at once.
        return execute("PRAGMA wal_autocheckpoint = 1");
    }
    keepsJournal_ = code == SQLITE_OK;
    holdsWriteAheadLog_ = holdsWriteAheadLog_ && !keepsJournal_;
    return check(code);
}

Status Connection::execute(const std::string& script) const {
    return check(sqlite3_exec(handle_, script.c_str(), nullptr, nullptr, nullptr));
}

Status Connection::check(int code) const {
    if (code == SQLITE_OK || code == SQLITE_DONE) {
        return {};
    }
    const bool damaged = code == SQLITE_CORRUPT || code == SQLITE_NOTADB;
    const ErrorCode other = damaged                   ? errc::kDatabaseDamaged
                            : code == SQLITE_READONLY ? errc::kDatabaseReadOnly
                                                      : errc::kDatabaseFailed;
    return fail(code == SQLITE_FULL ? errc::kDiskFull : other,
                {{"file", path_}, {"detail", sqlite3_errmsg(handle_)}});
}

}  // namespace panelside::sqlite
