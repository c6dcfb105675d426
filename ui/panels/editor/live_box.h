#pragma once

#include <QWidget>

#include "ui/session/editor/point_editing.h"

class QLabel;

namespace panelside {
class PointWatch;
}

namespace panelside::editor {

/// One point's value as the draft reads it, beside its registers and its value as saved.
class LiveBox : public QWidget {
    Q_OBJECT

public:
    explicit LiveBox(PointEditing& editing, QWidget* parent = nullptr);

    /// Shows the first of them.
    void showRows(const std::vector<std::size_t>& rows);

private:
    void refresh();

    PointEditing& editing_;
    DraftRow row_;
    PointWatch* savedWatch_;
    QLabel* name_;
    QLabel* value_;
    QLabel* details_;
};

}  // namespace panelside::editor
