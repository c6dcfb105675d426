#pragma once

#include <QTextBrowser>

#include "ui/panels/help/manual.h"

namespace panelside {

/// Shows a page of the manual. It loads nothing from outside the program.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualView(QWidget* parent = nullptr);

    void showPage(const ManualPage& page);
    const QString& pageName() const { return page_.name; }
    const ManualPage& page() const { return page_; }
    /// Keeps it at the top, also through a change of width, until the user scrolls.
    void showHeading(int index);
    /// The last one at or above the top edge.
    int shownHeading() const;

    QVariant loadResource(int type, const QUrl& name) override;
    /// The page that a link on this one leads to.
    QString resolve(const QUrl& link) const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void restyle();
    void fitImages();
    int topOf(int heading) const;

    ManualPage page_;
    /// The blocks' numbers.
    std::vector<int> headingBlocks_;
    int pinned_ = -1;
};

}  // namespace panelside
