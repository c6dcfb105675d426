#pragma once

#include "core/base/error.h"
#include "ui/report/page_flow.h"

namespace panelside {

struct PdfLabels {
    /// In the document's properties.
    QString title;
    /// On each page, beside its number.
    QString foot;
    /// What an error calls it.
    std::string file;
};

/// The bytes of the PDF that `write` lays out.
Result<std::string> makePdf(const PdfLabels& labels, const std::function<Status(PageFlow&)>& write);

}  // namespace panelside
