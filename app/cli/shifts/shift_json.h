#pragma once

#include "app/cli/json_output.h"
#include "ui/session/shifts/project_shifts.h"

namespace panelside::cli {

/// `file` is empty if none was saved.
Json shiftReportJson(const ShiftReport& report, const std::string& file);

}  // namespace panelside::cli
