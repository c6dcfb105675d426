#pragma once

#include "app/cli/verbs.h"
#include "ui/session/shifts/project_shifts.h"

namespace panelside::cli {

/// As kReportFlag, for a shift report as PDF.
inline constexpr const char* kShiftReportFlag = "--command-line-shift-report";

Verb shiftReportVerb();

using ShiftPdfMaker = Result<std::string> (*)(const ShiftReport&, History*);
/// Without `makePdf`, a PDF is left to the window's program.
int runShiftReport(const Invocation& call, ShiftPdfMaker makePdf);

}  // namespace panelside::cli
