#pragma once

#include "app/cli/verbs.h"
#include "ui/session/runs/run_sheet.h"

namespace panelside::cli {

/// As kReportFlag, for a run as PDF.
inline constexpr const char* kRunRecordFlag = "--command-line-run-record";

Verb runsVerb();

using RunPdfMaker = Result<std::string> (*)(const RunSheet&, const Project&, History*);
/// Without `makePdf`, a PDF is left to the window's program.
int listRuns(const Invocation& call, RunPdfMaker makePdf);

}  // namespace panelside::cli
