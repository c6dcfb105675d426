#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

/// A report needs fonts and a plot, so the window's program makes it. This stands before the verb's
/// arguments.
inline constexpr const char* kReportFlag = "--command-line-report";

Verb reportVerb();

}  // namespace panelside::cli
