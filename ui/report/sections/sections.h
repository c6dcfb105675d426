#pragma once

#include "core/backups/backup.h"
#include "ui/report/page_flow.h"

namespace panelside {

/// A device's own picture of some of its points, for every device whose profile has this panel.
struct ReportSection {
    std::string_view panel;
    /// These points stay out of the plain table of settings.
    bool (*shows)(const Point& point);
    void (*write)(PageFlow& flow, const DeviceBackup& values);
};

ReportSection clockSwitchSection();
ReportSection programSection();

inline std::vector<ReportSection> reportSections() {
    return {clockSwitchSection(), programSection()};
}

}  // namespace panelside
