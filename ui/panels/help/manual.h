#pragma once

#include <QStringList>

namespace panelside {

/// A page of docs/, which is compiled into the program.
///
/// In the guides, a line `<!-- F1: review page.trends -->` under a heading names the widgets whose task it
/// is.
struct ManualPage {
    struct Heading {
        int level = 0;
        QString title;
        /// As in a link: "set-every-clock".
        QString anchor;
        QStringList widgets;
    };

    /// "guide.md", or "devices/apb.md". An unknown page is empty.
    static ManualPage load(const QString& name);
    /// The guide in the window's language.
    static QString guideName();

    /// The heading for the first of these widgets that has one, or -1.
    int headingFor(const QStringList& widgets) const;
    int headingAt(const QString& anchor) const;

    QString name;
    QString markdown;
    std::vector<Heading> headings;
};

}  // namespace panelside
