#include "ui/report/make_pdf.h"

#include <QBuffer>

#include "core/files/errors.h"
#include "ui/report/report.h"

namespace panelside {

Result<std::string> makePdf(const PdfLabels& labels, const std::function<Status(PageFlow&)>& write) {
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setTitle(labels.title);
    writer.setCreator("Panelside " + QCoreApplication::applicationVersion());
    PageFlow flow(writer);
    if (const Status written = write(flow); !written) {
        return fail(written.error());
    }
    if (!flow.finish(labels.foot,
                     [](int page, int count) { return Report::tr("Page %1 of %2").arg(page).arg(count); })) {
        return fail(errc::kCannotSave, {{"file", labels.file}, {"detail", "PDF"}});
    }
    return pdf.data().toStdString();
}

}  // namespace panelside
