#pragma once

#include "core/trends/history.h"

namespace panelside {

/// A HistoryOpener for SQLite files.
Result<std::unique_ptr<History>> openHistory(const std::string& path);

}  // namespace panelside
