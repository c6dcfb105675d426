#pragma once

#include <QTemporaryDir>
#include <memory>
#include <string>

#include "core/base/error.h"

struct sqlite3;

namespace panelside::sqlite {

/// An open SQLite file, wherever it lies. One that cannot be written is opened without making or changing
/// any file beside it.
class Connection {
public:
    enum class Purpose { Read, Write, Create };

    static Result<std::unique_ptr<Connection>> open(const std::string& path, Purpose purpose);
    explicit Connection(std::string path) : path_(std::move(path)) {}
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection();

    sqlite3* handle() const { return handle_; }
    bool isReadOnly() const { return isReadOnly_; }
    /// True while the file is in the mode of earlier releases, which it can leave only when nobody has it
    /// open.
    bool holdsWriteAheadLog() const { return holdsWriteAheadLog_; }
    /// Whether the path now names another file, or none.
    bool hasMoved() const;

    /// Makes every commit go into the named file itself, by means that a network share supports.
    Status useRollbackJournal();
    Status execute(const std::string& script) const;
    /// SQLite's result code as one of core/files/database_errors.h.
    Status check(int code) const;

private:
    int attach(const std::string& name, int flags, const char* system = nullptr);
    int readHeader() const;
    bool isInWalMode() const;
    Status attachReadOnly();
    Status attachRecoveredCopy();

    std::string path_;
    sqlite3* handle_ = nullptr;
    bool isReadOnly_ = false;
    bool holdsWriteAheadLog_ = false;
    bool keepsJournal_ = false;
    std::unique_ptr<QTemporaryDir> recoveryFolder_;
};

}  // namespace panelside::sqlite
