#pragma once

#include <QMenu>
#include <QTimer>

#include "ui/widgets/banner.h"

class QMenuBar;

namespace panelside {

class UndoHistory;

/// Undo and Redo, as the second menu of the bar.
class EditMenu : public QMenu {
    Q_OBJECT

public:
    EditMenu(UndoHistory& history, QMenuBar& bar);
};

/// Says for a moment what was undone or removed, which may be on another page. It floats over `page`, so
/// that no button moves under the pointer when it comes or goes.
class UndoNotice : public Banner {
    Q_OBJECT

public:
    UndoNotice(UndoHistory& history, QWidget& page);

private:
    void tell(const QString& text, bool offersUndo);

    QPushButton* undo_;
    QTimer fading_;
};

}  // namespace panelside
