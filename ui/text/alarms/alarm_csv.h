#pragma once

#include "core/alarms/alarm_log.h"
#include "core/files/csv_writer.h"

namespace panelside {

/// The last two columns are in the user's language, and the others are the same in every one.
std::string alarmLogCsv(const std::vector<AlarmEntry>& entries, CsvWriter csv);

}  // namespace panelside
