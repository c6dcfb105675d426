#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

namespace panelside {

void writeDeviceChapter(PageFlow& flow, const ReportedDevice& device);
Status writeTrendChapter(PageFlow& flow, const Report& report);

}  // namespace panelside
