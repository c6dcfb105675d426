#pragma once

#include "core/changelog/change_log.h"
#include "core/files/csv_writer.h"

namespace panelside {

/// Oldest first, with times in UTC. Headers and outcomes are the same in every language; `reason` words an
/// error.
std::string changesCsv(const std::vector<ChangeRecord>& newestFirst, CsvWriter csv,
                       const std::function<std::string(const Error&)>& reason);

}  // namespace panelside
