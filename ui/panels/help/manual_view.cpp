#include "ui/panels/help/manual_view.h"

#include <QAbstractTextDocumentLayout>
#include <QDir>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace panelside {

ManualView::ManualView(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(verticalScrollBar(), &QScrollBar::actionTriggered, this, [this] { pinned_ = -1; });
    connect(this, &QTextEdit::selectionChanged, this, [this] { pinned_ = -1; });
}

QString ManualView::resolve(const QUrl& link) const {
    return link.path().isEmpty() ? page_.name : QDir::cleanPath(page_.name + "/../" + link.path());
}

QVariant ManualView::loadResource(int type, const QUrl& name) {
    return type == QTextDocument::ImageResource ? QImage(":/docs/" + resolve(name)) : QVariant();
}

void ManualView::showPage(const ManualPage& page) {
    if (page.name == page_.name) {
        return;
    }
    page_ = page;
    pinned_ = -1;
    document()->setMarkdown(page_.markdown,
                            QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                                QTextDocument::MarkdownNoHTML);
    document()->setDocumentMargin(14);
    restyle();
    fitImages();
}

void ManualView::restyle() {
    QTextCursor edit(document());
    edit.beginEditBlock();
    headingBlocks_.clear();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            headingBlocks_.push_back(block.blockNumber());
            format.setTopMargin(22);
            format.setBottomMargin(6);
        } else if (block.textList() != nullptr) {
            format.setTopMargin(3);
            format.setBottomMargin(3);
        }
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(4);
            table->setFormat(format);
        }
    }
    edit.endEditBlock();
}

void ManualView::fitImages() {
    const QString mark(QChar::ObjectReplacementCharacter);
    for (QTextCursor at = document()->find(mark); !at.isNull(); at = document()->find(mark, at)) {
        if (QTextImageFormat format = at.charFormat().toImageFormat(); format.isValid()) {
            const auto picture = loadResource(QTextDocument::ImageResource, format.name()).value<QImage>();
            const int width = std::clamp(viewport()->width() - 40, 1, std::max(picture.width(), 1));
            // The view's own scaling drops pixels, and with them the picture's small print.
            document()->addResource(
                QTextDocument::ImageResource, format.name(),
                picture.scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation));
            format.setWidth(width);
            at.setCharFormat(format);
        }
    }
    // Changed in the middle of its lazy layout, the document would leave the text between pictures blank.
    document()->markContentsDirty(0, document()->characterCount());
}

int ManualView::topOf(int heading) const {
    const QTextBlock block = document()->findBlockByNumber(headingBlocks_[heading]);
    return qRound(document()->documentLayout()->blockBoundingRect(block).top()) - 10;
}

void ManualView::showHeading(int index) {
    const bool isKnown = index > 0 && index < std::ssize(headingBlocks_);
    // Asking for the size finishes the layout, and so the scroll bar's range.
    verticalScrollBar()->setMaximum(qRound(document()->documentLayout()->documentSize().height()) -
                                    viewport()->height());
    verticalScrollBar()->setValue(isKnown ? topOf(index) : 0);
    pinned_ = isKnown ? index : -1;
}

int ManualView::shownHeading() const {
    if (pinned_ >= 0) {
        return pinned_;
    }
    int shown = 0;
    while (shown + 1 < std::ssize(headingBlocks_) && topOf(shown + 1) <= verticalScrollBar()->value()) {
        ++shown;
    }
    return shown;
}

void ManualView::resizeEvent(QResizeEvent* event) {
    const int pinned = pinned_;
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitImages();
    }
    if (pinned >= 0) {
        showHeading(pinned);
    }
}

}  // namespace panelside
