#include "app/storage/sqlite/database.h"

#include <sqlite3.h>

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include "app/storage/sqlite/connection.h"
#include "core/files/database_errors.h"

namespace panelside::sqlite {
namespace {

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

void Database::Release::operator()(sqlite3_stmt* statement) const {
    sqlite3_finalize(statement);
}

Database::Database(std::string path, const Format& format) : path_(std::move(path)), format_(format) {}
Database::Database(Database&& other) noexcept = default;
Database& Database::operator=(Database&& other) noexcept = default;
Database::~Database() = default;

Result<Database> Database::open(const std::string& path, const Format& format) {
    Database database(path, format);
    int version = 0;
    Status status;
    if (QFileInfo::exists(QString::fromStdString(path))) {
        status = database.use(Access::Read, [&] {
            return database.storedVersion().map([&](int stored) { version = stored; });
        });
    }
    if (status && version == 0) {
        status = database.use(Access::Write, [] { return Status(); });
    }
    return status.map([&] { return std::move(database); });
}

Status Database::use(Access access, const std::function<Status()>& work) {
    if (isInUse_) {
        return work();
    }
    if (connection_ && (connection_->hasMoved() || (access == Access::Write && connection_->isReadOnly()))) {
        disconnect();
    }
    isInUse_ = true;
    Status status = connect(access)
                        .and_then([&] { return access == Access::Write ? prepareToWrite() : Status(); })
                        .and_then(work);
    isInUse_ = false;
    // A handle does not outlive the loss of its stick or share.
    if (!status || connection_->holdsWriteAheadLog()) {
        disconnect();
    }
    return status;
}

Status Database::connect(Access access) {
    if (connection_) {
        return {};
    }
    // An empty folder is what a missing drive leaves. A new file there would hide that the old one is away.
    const bool mayCreate = !hasExisted_ || !QFileInfo(QString::fromStdString(path_)).dir().isEmpty();
    const auto purpose = access == Access::Read ? Connection::Purpose::Read
                         : mayCreate            ? Connection::Purpose::Create
                                                : Connection::Purpose::Write;
    return Connection::open(path_, purpose).and_then([this](std::unique_ptr<Connection> opened) {
        connection_ = std::move(opened);
        hasExisted_ = true;
        return storedVersion().map([](int) {});
    });
}

void Database::disconnect() {
    statements_.clear();
    connection_.reset();
    isPreparedToWrite_ = false;
}

/// 0 for a blank file.
Result<int> Database::storedVersion() {
    std::int64_t id = 0;
    std::int64_t version = 0;
    bool blank = false;
    const Status header = step(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
        "FROM pragma_application_id, pragma_user_version",
        {}, [&](const Row& row) {
            id = row.integer(0);
            version = row.integer(1);
            blank = id == 0 && row.integer(2) == 0;
        });
    if (!header) {
        return fail(header.error());
    }
    if (!blank && (id != format_.applicationId || version < 1)) {
        return fail(errc::kDatabaseForeign, {{"file", path_}});
    }
    if (version > format_.version) {
        return fail(errc::kDatabaseNewer, {{"file", path_}, {"version", version}});
    }
    return blank ? 0 : static_cast<int>(version);
}

Status Database::prepareToWrite() {
    if (isPreparedToWrite_) {
        return {};
    }
    // The version is read within the transaction, since another connection may have been first.
    const auto bringUpToDate = [this] {
        return storedVersion().and_then([this](int version) {
            return version == format_.version
                       ? Status()
                       : connection_->execute(
                             std::string(version == 0 ? format_.schema : format_.upgrade) +
                             "; PRAGMA application_id = " + std::to_string(format_.applicationId) +
                             "; PRAGMA user_version = " + std::to_string(format_.version));
        });
    };
    return connection_->useRollbackJournal()
        .and_then([&] { return transaction("BEGIN IMMEDIATE", bringUpToDate); })
        .map([this] { isPreparedToWrite_ = true; });
}

Status Database::run(std::string_view sql, Parameters parameters,
                     const std::function<void(const Row&)>& onRow) {
    return isInUse_ ? step(sql, parameters, onRow)
                    : use(sql.starts_with("SELECT") ? Access::Read : Access::Write,
                          [&] { return step(sql, parameters, onRow); });
}

Status Database::step(std::string_view sql, Parameters parameters,
                      const std::function<void(const Row&)>& onRow) {
    auto kept = statements_.find(sql);
    if (kept == statements_.end()) {
        sqlite3_stmt* prepared = nullptr;
        const int size = static_cast<int>(sql.size());
        if (Status made = connection_->check(
                sqlite3_prepare_v2(connection_->handle(), sql.data(), size, &prepared, nullptr));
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
    Status status = connection_->check(code);
    sqlite3_reset(statement);
    sqlite3_clear_bindings(statement);
    return status;
}

Result<std::int64_t> Database::integer(std::string_view sql, Parameters parameters) {
    std::int64_t value = 0;
    return run(sql, parameters, [&](const Row& row) { value = row.integer(0); }).map([&] { return value; });
}

Status Database::write(const std::function<Status()>& work) {
    return use(Access::Write, [&] { return transaction("BEGIN IMMEDIATE", work); });
}

Status Database::read(const std::function<Status()>& work) {
    return use(Access::Read, [&] { return transaction("BEGIN", work); });
}

Status Database::transaction(std::string_view begin, const std::function<Status()>& work) {
    Status status = run(begin).and_then(work).and_then([this] { return run("COMMIT"); });
    if (sqlite3_get_autocommit(connection_->handle()) == 0) {
        sqlite3_exec(connection_->handle(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
    return status;
}

Status Database::copyTo(const std::string& path) {
    const std::string partialPath = path + ".partial";
    QFile partial(QString::fromStdString(partialPath));
    partial.remove();
    Status status = use(Access::Read, [&] { return run("VACUUM INTO ?", {partialPath}); });
    if (status && !partial.rename(QString::fromStdString(path))) {
        status =
            fail(errc::kDatabaseFailed, {{"file", path}, {"detail", partial.errorString().toStdString()}});
    }
    if (!status) {
        partial.remove();
        if (!status.error().is(errc::kDatabaseGone)) {
            status.error().facts.front().value = path;
        }
    }
    return status;
}

}  // namespace panelside::sqlite
