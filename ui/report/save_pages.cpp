#include <QScopeGuard>

#include "ui/report/chapters.h"
#include "ui/report/make_pdf.h"
#include "ui/text/changelog/change_text.h"

namespace panelside {

Status savePages(const Report& report, Language language, const FileStore& files, const std::string& path,
                 const std::function<QString()>& title, const std::function<Status(PageFlow&)>& write) {
    // No event is handled meanwhile, so the window never sees the other language.
    const auto backToOwn = qScopeGuard([own = currentLanguage()] { applyLanguage(own); });
    applyLanguage(language);
    const QString named = title() + (report.site.empty() ? "" : " · " + qs(report.site));
    return makePdf({named, named + " · " + localStamp(report.time).left(10), path}, write)
        .and_then([&](const std::string& pdf) { return files.save(path, pdf); });
}

}  // namespace panelside
