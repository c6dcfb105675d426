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

struct sqlite3;
struct sqlite3_stmt;

namespace panelside::sqlite {

/// Tells one kind of Panelside database from every other file.
struct Format {
    /// Four letters as a number, kept in the file's header.
    std::int32_t applicationId;
    int version;
    /// The statements that make an empty file into this version.
    const char* schema;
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

/// A connection in WAL mode whose commits are on the disk when they return. For one thread at a time.
/// Failures are those of core/files/database_errors.h.
class Database {
public:
    /// Creates the file and its folder if need be. A newer or foreign file is refused untouched.
    static Result<Database> open(const std::string& path, const Format& format);

    /// Runs one statement, which is prepared once and kept. `onRow` may run other statements.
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
        void operator()(sqlite3* connection) const;
        void operator()(sqlite3_stmt* statement) const;
    };

    Database() = default;
    Status adopt(const Format& format);
    Status useWriteAheadLog();
    Result<bool> isBlank(const Format& format);
    Status transaction(std::string_view begin, const std::function<Status()>& work);
    Status check(int code) const;

    std::string path_;
    std::unique_ptr<sqlite3, Release> connection_;
    std::map<std::string, std::unique_ptr<sqlite3_stmt, Release>, std::less<>> statements_;
};

}  // namespace panelside::sqlite
