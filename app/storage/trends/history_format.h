#pragma once

#include <optional>

#include "app/storage/sqlite/database.h"

// The history's tables, and the way from version 1 to version 2. docs/trends.md describes both.
namespace panelside {

extern const sqlite::Format kHistoryFormat;

/// See History::continueMigration. Each step is one transaction, and leaves a file that reads whole.
Result<std::optional<double>> migrateSome(sqlite::Database& database);

}  // namespace panelside
