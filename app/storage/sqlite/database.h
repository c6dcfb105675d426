#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <memory>
#include <string>
#include <variant>

#include "core/base/bytes.h"
#include "core/base/error.h"

struct sqlite3_stmt;

namespace panelside::sqlite {

class Connection;

/// Tells one kind of Panelside database from every other file.
struct Format {
    /// Four letters as a number, kept in the file's header.
    std::int32_t applicationId;
    int version;
    /// The statements that make an empty file into this version.
    const char* schema;
    /// Those that make the version before into this one. They run before the first write.
    const char* upgrade = "";
};

/// For a "?" in a statement. Text and bytes are not copied. A NaN is stored as NULL.
using Parameter = std::variant<std::nullptr_t, std::int64_t, double, std::string_view, ByteView>;
using Parameters = std::initializer_list<Parameter>;

/// One row of a result, valid during the call that it is passed to. Columns count from 0.
class Row {
public:
    explicit Row(sqlite3_stmt* statement) : statement_(statement) {}

    bool isNull(int column) const;
    std::int64_t integer(int column) const;
    double real(int column) const;
    std::string text(int column) const;
    ByteView bytes(int column) const;

private:
    sqlite3_stmt* statement_;
};

/// A file whose commits are on the disk, and in the named file itself, when they return. It is changed only
/// by the first write, so one that may only be read can be opened. After a failure the next call opens it
/// afresh. For one thread at a time. Failures are those of core/files/database_errors.h.
class Database {
public:
    /// Creates the file if need be, but not its folder. A newer or foreign file is refused untouched.
    static Result<Database> open(const std::string& path, const Format& format);
    Database(Database&& other) noexcept;
    Database& operator=(Database&& other) noexcept;
    ~Database();

    /// Runs one statement, which is prepared once and kept. `onRow` may run other statements.
    /// Outside a transaction, all but a SELECT counts as a write.
    Status run(std::string_view sql, Parameters parameters = {},
               const std::function<void(const Row&)>& onRow = {});
    /// The first column of the last row, or 0 without a row.
    Result<std::int64_t> integer(std::string_view sql, Parameters parameters = {});

    /// Commits what `work` does, or rolls it back if it fails.
    Status write(const std::function<Status()>& work);
    /// All that `work` reads is of one moment, whatever other connections write meanwhile.
    Status read(const std::function<Status()>& work);

    /// Writes a copy that appears under `path` only once it is whole. An existing file is not replaced.
    Status copyTo(const std::string& path);
    const std::string& path() const { return path_; }

private:
    struct Release {
        void operator()(sqlite3_stmt* statement) const;
    };
    enum class Access { Read, Write };

    Database(std::string path, const Format& format);
    Status use(Access access, const std::function<Status()>& work);
    Status connect(Access access);
    void disconnect();
    Status prepareToWrite();
    Result<int> storedVersion();
    Status step(std::string_view sql, Parameters parameters, const std::function<void(const Row&)>& onRow);
    Status transaction(std::string_view begin, const std::function<Status()>& work);

    std::string path_;
    Format format_;
    bool hasExisted_ = false;
    bool isInUse_ = false;
    bool isPreparedToWrite_ = false;
    std::unique_ptr<Connection> connection_;
    std::map<std::string, std::unique_ptr<sqlite3_stmt, Release>, std::less<>> statements_;
};

}  // namespace panelside::sqlite
