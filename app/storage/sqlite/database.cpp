#include "app/storage/sqlite/database.h"

#include <sqlite3.h>

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include "core/files/database_errors.h"

namespace panelside::sqlite {
namespace {

constexpr int kBusyWaitMs = 5000;

struct Binder {
    int operator()(std::nullptr_t) const { return sqlite3_bind_null(statement, index); }
    int operator()(std::int64_t number) const { return sqlite3_bind_int64(statement, index, number); }
    int operator()(double number) const { return sqlite3_bind_double(statement, index, number); }
    // A null pointer would bind NULL in place of an empty value.
    int operator()(std::string_view text) const {
        return sqlite3_bind_text64(statement, index, text.empty() ? "" : text.data(), text.size(),
                                   SQLITE_STATIC, SQLITE_UTF8);
    }
    int operator()(ByteView bytes) const {
        return bytes.empty()
                   ? sqlite3_bind_zeroblob(statement, index, 0)
                   : sqlite3_bind_blob64(statement, index, bytes.data(), bytes.size(), SQLITE_STATIC);
    }

    sqlite3_stmt* statement;
    int index;
};

}  // namespace

bool Row::isNull(int column) const {
    return sqlite3_column_type(statement_, column) == SQLITE_NULL;
}

std::int64_t Row::integer(int column) const {
    return sqlite3_column_int64(statement_, column);
}

double Row::real(int column) const {
    return sqlite3_column_double(statement_, column);
}

std::string Row::text(int column) const {
    const ByteView content = bytes(column);
    return {content.begin(), content.end()};
}

ByteView Row::bytes(int column) const {
    const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(statement_, column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
}

void Database::Release::operator()(sqlite3* connection) const {
    sqlite3_close_v2(connection);
}

void Database::Release::operator()(sqlite3_stmt* statement) const {
    sqlite3_finalize(statement);
}

Result<Database> Database::open(const std::string& path, const Format& format) {
    QDir().mkpath(QFileInfo(QString::fromStdString(path)).absolutePath());
    Database database;
    database.path_ = path;
    sqlite3* connection = nullptr;
    const int code = sqlite3_open_v2(
        path.c_str(), &connection, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
    database.connection_.reset(connection);
    return database.check(code).and_then([&] { return database.adopt(format); }).map([&] {
        return std::move(database);
    });
}

Result<bool> Database::isBlank(const Format& format) {
    std::int64_t id = 0;
    std::int64_t version = 0;
    bool blank = false;
    const Status header =
        run("SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
            "FROM pragma_application_id, pragma_user_version",
            {}, [&](const Row& row) {
                id = row.integer(0);
                version = row.integer(1);
                blank = id == 0 && row.integer(2) == 0;
            });
    if (!header) {
        return fail(header.error());
    }
    if (!blank && id != format.applicationId) {
        return fail(errc::kDatabaseForeign, {{"file", path_}});
    }
    if (version > format.version) {
        return fail(errc::kDatabaseNewer, {{"file", path_}, {"version", version}});
    }
    return blank;
}

/// Of two connections that switch a new file at once, SQLite fails one without waiting.
Status Database::useWriteAheadLog() {
    int code = SQLITE_BUSY;
    for (int attempt = 0; attempt < 4 && code == SQLITE_BUSY; ++attempt) {
        sqlite3_sleep(attempt * attempt * 20);
        code = sqlite3_exec(connection_.get(), "PRAGMA journal_mode = WAL", nullptr, nullptr, nullptr);
    }
    return check(code);
}

Status Database::adopt(const Format& format) {
    sqlite3_busy_timeout(connection_.get(), kBusyWaitMs);
    const auto blank = isBlank(format);
    if (!blank) {
        return fail(blank.error());
    }
    // A file that may only be read stays in the mode that it has, and can still be looked at.
    if (Status mode = useWriteAheadLog(); !mode && *blank) {
        return mode;
    }
    if (Status durable = run("PRAGMA synchronous = FULL"); !durable || !*blank) {
        return durable;
    }
    const std::string script = std::string(format.schema) +
                               "; PRAGMA application_id = " + std::to_string(format.applicationId) +
                               "; PRAGMA user_version = " + std::to_string(format.version);
    return write([&] {
        // Another connection may have been first.
        return isBlank(format).and_then([&](bool still) {
            return still ? check(sqlite3_exec(connection_.get(), script.c_str(), nullptr, nullptr, nullptr))
                         : Status();
        });
    });
}

Status Database::run(std::string_view sql, Parameters parameters,
                     const std::function<void(const Row&)>& onRow) {
    auto kept = statements_.find(sql);
    if (kept == statements_.end()) {
        sqlite3_stmt* prepared = nullptr;
        const int size = static_cast<int>(sql.size());
        if (Status made = check(sqlite3_prepare_v2(connection_.get(), sql.data(), size, &prepared, nullptr));
            !made) {
            return made;
        }
        kept = statements_.emplace(sql, prepared).first;
    }
    sqlite3_stmt* statement = kept->second.get();
    int code = SQLITE_OK;
    int index = 0;
    for (const Parameter& parameter : parameters) {
        code = code == SQLITE_OK ? std::visit(Binder{statement, ++index}, parameter) : code;
    }
    while (code == SQLITE_OK || code == SQLITE_ROW) {
        code = sqlite3_step(statement);
        if (code == SQLITE_ROW && onRow) {
            onRow(Row(statement));
        }
    }
    Status status = check(code);
    sqlite3_reset(statement);
    sqlite3_clear_bindings(statement);
    return status;
}

Result<std::int64_t> Database::integer(std::string_view sql, Parameters parameters) {
    std::int64_t value = 0;
    return run(sql, parameters, [&](const Row& row) { value = row.integer(0); }).map([&] { return value; });
}

Status Database::write(const std::function<Status()>& work) {
    return transaction("BEGIN IMMEDIATE", work);
}

Status Database::read(const std::function<Status()>& work) {
    return transaction("BEGIN", work);
}

Status Database::transaction(std::string_view begin, const std::function<Status()>& work) {
    Status status = run(begin).and_then(work).and_then([this] { return run("COMMIT"); });
    if (sqlite3_get_autocommit(connection_.get()) == 0) {
        sqlite3_exec(connection_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
    return status;
}

Status Database::copyTo(const std::string& path) {
    const std::string partialPath = path + ".partial";
    QFile partial(QString::fromStdString(partialPath));
    partial.remove();
    Status status = run("VACUUM INTO ?", {partialPath});
    if (status && !partial.rename(QString::fromStdString(path))) {
        status =
            fail(errc::kDatabaseFailed, {{"file", path}, {"detail", partial.errorString().toStdString()}});
    }
    if (!status) {
        partial.remove();
        status.error().facts.front().value = path;
    }
    return status;
}

Status Database::check(int code) const {
    if (code == SQLITE_OK || code == SQLITE_DONE) {
        return {};
    }
    const bool damaged = code == SQLITE_CORRUPT || code == SQLITE_NOTADB;
    const ErrorCode other = damaged ? errc::kDatabaseDamaged : errc::kDatabaseFailed;
    return fail(code == SQLITE_FULL ? errc::kDiskFull : other,
                {{"file", path_}, {"detail", sqlite3_errmsg(connection_.get())}});
}

}  // namespace panelside::sqlite
