#pragma once

#include "ui/report/report.h"

namespace panelside {

/// One page on the last setting of the clocks, with each one's time before and after. It takes the clocks
/// from the report's devices and the rest from its changes, so no device need be read.
Status saveClockRecord(const Report& report, Language language, const FileStore& files,
                       const std::string& path);

/// The changes that it needs.
ChangeFilter clockChanges();

}  // namespace panelside
