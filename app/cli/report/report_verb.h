#pragma once

#include "app/cli/verbs.h"
#include "ui/text/language.h"

namespace panelside::cli {

/// A report needs fonts and a plot, so the window's program makes it. This stands before the verb's
/// arguments.
inline constexpr const char* kReportFlag = "--command-line-report";

Verb reportVerb();

/// Runs this command line in the window's program, with `flag` in place of the verb, and gives its exit
/// status.
int runInWindowProgram(const QString& verb, const char* flag);
/// By --language.
Result<Language> reportLanguage(const Invocation& call);

}  // namespace panelside::cli
