#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

namespace panelside {

void writeDeviceChapter(PageFlow& flow, const ReportedDevice& device);
/// Nothing if the device has no entry.
void writeCheckSheet(PageFlow& flow, const Catalog& catalog, const checks::Sheets& sheets);
void writeSetOutputs(PageFlow& flow, const Report& report);
Status writeTrendChapter(PageFlow& flow, const Report& report);

/// Makes the PDF that `write` lays out, in that language, with the title, site and date at each page's foot.
Status savePages(const Report& report, Language language, const FileStore& files, const std::string& path,
                 const std::function<QString()>& title, const std::function<Status(PageFlow&)>& write);

}  // namespace panelside
