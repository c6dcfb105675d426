#include <QBuffer>
#include <QScopeGuard>

#include "core/files/errors.h"
#include "ui/report/chapters.h"
#include "ui/text/changelog/change_text.h"

namespace panelside {

Status savePages(const Report& report, Language language, const FileStore& files, const std::string& path,
                 const std::function<QString()>& title, const std::function<Status(PageFlow&)>& write) {
    // No event is handled meanwhile, so the window never sees the other language.
    const auto backToOwn = qScopeGuard([own = currentLanguage()] { applyLanguage(own); });
    applyLanguage(language);
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    const QString named = title() + (report.site.empty() ? "" : " · " + qs(report.site));
    writer.setTitle(named);
    writer.setCreator("Panelside " + QCoreApplication::applicationVersion());
    PageFlow flow(writer);
    if (Status written = write(flow); !written) {
        return written;
    }
    if (!flow.finish(named + " · " + localStamp(report.time).left(10),
                     [](int page, int count) { return Report::tr("Page %1 of %2").arg(page).arg(count); })) {
        return fail(errc::kCannotSave, {{"file", path}, {"detail", "PDF"}});
    }
    return files.save(path, {pdf.data().constData(), static_cast<std::size_t>(pdf.data().size())});
}

}  // namespace panelside
