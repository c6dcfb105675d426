#pragma once

#include "app/storage/sqlite/database.h"
#include "core/trends/history.h"

// The history's table of events. docs/trends.md describes it.
namespace panelside {

Status insertEvents(sqlite::Database& database, const std::vector<HistoryEvent>& events);
Result<std::vector<HistoryEvent>> selectEvents(sqlite::Database& database, std::string_view family,
                                               TimeRange range, int limit);

}  // namespace panelside
