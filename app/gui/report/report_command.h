#pragma once

#include <string_view>

namespace panelside::cli {

/// Whether the command line has started this program, with this first argument, to make a PDF.
bool isReportFlag(std::string_view argument);
/// The work of `panelside-cli report` and `shift-report`, with no window and no display.
int runReportCommand(int argc, char** argv);

}  // namespace panelside::cli
