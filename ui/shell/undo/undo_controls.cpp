#include "ui/shell/undo/undo_controls.h"

#include <QMenuBar>
#include <QPushButton>

#include "ui/shell/undo/undo_history.h"
#include "ui/style/icons.h"

namespace panelside {

EditMenu::EditMenu(UndoHistory& history, QMenuBar& bar) : QMenu(tr("&Edit"), &bar) {
    bar.insertMenu(bar.actions().value(1), this);
    QAction* undo = addAction(themedIcon("undo"), {}, &history, &UndoHistory::undo);
    undo->setObjectName("undoStep");
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = addAction(themedIcon("redo"), {}, &history, &UndoHistory::redo);
    redo->setObjectName("redoStep");
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto follow = [&history, undo, redo] {
        undo->setText(history.undoTitle());
        undo->setEnabled(history.canUndo());
        redo->setText(history.redoTitle());
        redo->setEnabled(history.canRedo());
    };
    connect(&history, &UndoHistory::changed, this, follow);
    follow();
}

UndoNotice::UndoNotice(UndoHistory& history, QWidget& page)
    : Banner("undoNotice", &page), undo_(addButton("undoLast", tr("Undo"), [&history] { history.undo(); })) {
    setAutoFillBackground(true);
    undo_->setFocusPolicy(Qt::NoFocus);
    fading_.setSingleShot(true);
    connect(&fading_, &QTimer::timeout, this, &Banner::clear);
    connect(&history, &UndoHistory::told, this, &UndoNotice::tell);
}

void UndoNotice::tell(const QString& text, bool offersUndo) {
    constexpr int aboveStagedBar = 64;
    undo_->setVisible(offersUndo);
    showMessage(Tone::Muted, text);
    const QSize room = parentWidget()->size();
    const int wanted =
        fontMetrics().horizontalAdvance(text) + 60 + (offersUndo ? undo_->sizeHint().width() + 8 : 0);
    const int wide = std::min(wanted, room.width() * 2 / 3);
    const int high = std::max(heightForWidth(wide), 36);
    setGeometry((room.width() - wide) / 2, room.height() - high - aboveStagedBar - fontMetrics().height() * 2,
                wide, high);
    raise();
    fading_.start(std::chrono::seconds(offersUndo || wanted > wide ? 12 : 5));
}

}  // namespace panelside
