#pragma once

#include "app/storage/sqlite/database.h"
#include "core/changelog/change_log.h"

// The change log's one table. docs/backups.md describes it.
namespace panelside::changelog {

extern const sqlite::Format kFormat;

/// It takes the place of a row with the same id, in the order too.
Status insertRow(sqlite::Database& database, const std::string& scope, const ChangeRecord& record);
Status finishRow(sqlite::Database& database, std::int64_t id, const StepResult& result);
Result<std::vector<ChangeRecord>> selectRows(sqlite::Database& database, const std::string& scope,
                                             const ChangeFilter& filter);
/// Makes these the file's own entries. Any others, of a project that was saved over, stay as foreign ones.
Status adoptRows(sqlite::Database& database, const std::vector<ChangeRecord>& newestFirst);

}  // namespace panelside::changelog
