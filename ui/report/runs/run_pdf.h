#pragma once

#include "ui/session/runs/run_sheet.h"

namespace panelside {

struct Project;

/// One page. `history` is null if nothing was ever recorded.
Result<std::string> runPdf(const RunSheet& sheet, const Project& project, History* history);

}  // namespace panelside
