#include "ui/panels/help/help_window.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

#include "ui/panels/help/manual_view.h"
#include "ui/panels/workspace.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

/// The list's own spacing would narrow the titles after they are wrapped, and so cut them.
class SpacedTitles final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 6);
    }
};

}  // namespace

HelpWindow* HelpWindow::openFor(QWidget& window) {
    // As a child of a modal dialog, it can be used beside that.
    auto* help = window.findChild<HelpWindow*>(QString(), Qt::FindDirectChildrenOnly);
    if (help == nullptr || !help->isVisible()) {
        delete help;
        help = new HelpWindow(&window);
    }
    const ManualPage guide = ManualPage::load(ManualPage::guideName());
    help->trail_.clear();
    help->show();
    help->go(guide, guide.headingFor(subjectsOf(window)));
    help->raise();
    help->activateWindow();
    return help;
}

QStringList HelpWindow::subjectsOf(const QWidget& window) {
    QStringList names;
    for (const QWidget* top = &window; top != nullptr;
         top = top->parentWidget() ? top->parentWidget()->window() : nullptr) {
        names += top->objectName();
        for (const QWidget* widget : top->findChildren<QWidget*>()) {
            const QString name = widget->objectName();
            // A device that does not answer makes its tabs useless.
            if (widget->isVisible() && widget->window() == top &&
                (name.startsWith("page.") || name.startsWith("panel.") || name == "fault")) {
                names += name;
            }
        }
    }
    return names;
}

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent),
      view_(named(new ManualView, "helpText", tr("Guide"))),
      contents_(named(new QListWidget, "helpContents", tr("Contents"))),
      search_(named(new QLineEdit, "helpSearch", tr("Search this page"))),
      back_(makeButton("helpBack", tr("&Back"), this, [this] { goBack(); })),
      note_(new Banner("helpNote")) {
    setObjectName("help");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Panelside guide"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    search_->setPlaceholderText(search_->accessibleName());
    contents_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 30);
    contents_->setWordWrap(true);
    contents_->setTextElideMode(Qt::ElideNone);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents_->setItemDelegate(new SpacedTitles(this));
    // Titles are wrapped once, so their room must not change afterwards.
    contents_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);

    auto* bar = new QHBoxLayout;
    bar->addWidget(back_);
    bar->addWidget(search_, 1);
    auto* body = new QHBoxLayout;
    body->addWidget(contents_);
    body->addWidget(view_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(note_);
    layout->addLayout(body, 1);
    setTabOrder(back_, search_);
    setTabOrder(search_, contents_);
    setTabOrder(contents_, view_);
    resize(QSize(940, 640).boundedTo(screen()->availableSize() - QSize(60, 80)));
    view_->setFocus();

    connect(contents_, &QListWidget::currentRowChanged, view_, &ManualView::showHeading);
    connect(view_, &QTextBrowser::anchorClicked, this, &HelpWindow::follow);
    connect(search_, &QLineEdit::returnPressed, this, &HelpWindow::findNext);
    connect(
        view_->verticalScrollBar(), &QScrollBar::actionTriggered, this,
        [this] {
            const QSignalBlocker quiet(contents_);
            contents_->setCurrentRow(view_->shownHeading());
        },
        Qt::QueuedConnection);
    new QShortcut(QKeySequence::Find, this, [this] { search_->setFocus(Qt::ShortcutFocusReason); });
}

void HelpWindow::go(const ManualPage& page, int heading) {
    view_->showPage(page);
    const QSignalBlocker quiet(contents_);
    contents_->clear();
    for (const ManualPage::Heading& each : page.headings) {
        auto* item = new QListWidgetItem(each.title, contents_);
        QFont font = item->font();
        font.setBold(each.level < (page.name.startsWith("guide") ? 3 : 2));
        item->setFont(font);
    }
    contents_->setCurrentRow(std::max(heading, 0));
    view_->showHeading(heading);
    back_->setEnabled(!trail_.empty());
    const bool isForeign = currentLanguage() == Language::Chinese && page.name != ManualPage::guideName();
    note_->showMessage(
        Tone::Muted,
        isForeign ? tr("This page is in English. The guide covers every task in your language.") : QString());
}

void HelpWindow::follow(const QUrl& link) {
    const QString name = view_->resolve(link);
    const ManualPage page = ManualPage::load(name);
    if (!link.scheme().isEmpty() || !name.endsWith(".md") || page.markdown.isEmpty()) {
        note_->showMessage(Tone::Muted, tr("That is outside this guide: %1").arg(link.toString()));
        return;
    }
    trail_.emplace_back(view_->pageName(), view_->shownHeading());
    go(page, page.headingAt(link.fragment()));
}

void HelpWindow::goBack() {
    const auto [name, heading] = trail_.back();
    trail_.pop_back();
    go(ManualPage::load(name), heading);
}

void HelpWindow::findNext() {
    const QString wanted = search_->text().trimmed();
    QTextCursor found = view_->document()->find(wanted, view_->textCursor());
    if (found.isNull()) {
        found = view_->document()->find(wanted);
    }
    if (!found.isNull()) {
        view_->setTextCursor(found);
    }
    note_->showMessage(Tone::Muted, found.isNull() && !wanted.isEmpty()
                                        ? tr("“%1” is not on this page.").arg(wanted)
                                        : QString());
}

void addGuideAction(QMenu& menu, Workspace& workspace) {
    menu.addAction(themedIcon("question"), HelpWindow::tr("&Guide"), Qt::Key_F1, &menu,
                   [&workspace] { HelpWindow::openFor(*workspace.dialogParent()); })
        ->setObjectName("guide");
    // A modal dialog blocks the window's own keys.
    QObject::connect(qApp, &QApplication::focusChanged, &menu, [](QWidget*, QWidget* focused) {
        auto* dialog = focused != nullptr ? qobject_cast<QDialog*>(focused->window()) : nullptr;
        if (dialog != nullptr && qobject_cast<HelpWindow*>(dialog) == nullptr &&
            dialog->findChild<QShortcut*>("helpKey", Qt::FindDirectChildrenOnly) == nullptr) {
            (new QShortcut(Qt::Key_F1, dialog, [dialog] {
                HelpWindow::openFor(*dialog);
            }))->setObjectName("helpKey");
        }
    });
    // It was written in the language and the theme that go with this menu.
    QObject::connect(
        &menu, &QObject::destroyed, workspace.dialogParent(),
        [window = workspace.dialogParent()] {
            for (HelpWindow* help : window->findChildren<HelpWindow*>()) {
                help->close();
            }
        },
        Qt::QueuedConnection);
}

}  // namespace panelside
