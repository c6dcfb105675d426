#pragma once

#include "ui/session/shifts/project_shifts.h"

namespace panelside {

/// The file's content, in the present language. `history` gives the plots, and is null if nothing was ever
/// recorded. Needs a QApplication, but no display.
Result<std::string> shiftReportPdf(const ShiftReport& report, History* history);

}  // namespace panelside
