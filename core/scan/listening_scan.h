#pragma once

#include "core/scan/scan.h"

namespace panelside {

/// scanLine for links that only listen: finds the settings, and then lists each unit that is heard to answer.
/// It ends when no new one has been heard for a while.
Status scanByListening(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
                       const ScanListener& listener);

}  // namespace panelside
