#pragma once

namespace panelside::cli {

/// The work of `panelside-cli report`, with no window and no display. argv[1] is kReportFlag.
int runReportCommand(int argc, char** argv);

}  // namespace panelside::cli
