#pragma once

#include <QProcess>

namespace panelside::test {

/// Each page's text as Poppler reads it, with single spaces between the cells of a row.
inline QStringList pdfPages(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    reader.waitForFinished();
    QStringList pages;
    for (const QString& page :
         QString::fromUtf8(reader.readAllStandardOutput()).split('\f', Qt::SkipEmptyParts)) {
        // The font joins these letters.
        pages += page.simplified().replace("ﬀ", "ff").replace("ﬁ", "fi").replace("ﬂ", "fl");
    }
    return pages;
}

}  // namespace panelside::test
