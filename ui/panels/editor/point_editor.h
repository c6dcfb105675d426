#pragma once

#include <QDialog>
#include <QTimer>

#include "ui/session/editor/point_editing.h"

class QLineEdit;
class QSortFilterProxyModel;
class QTableView;

namespace panelside {
class Banner;
}

namespace panelside::editor {

class LiveBox;
class PointForm;

/// Edits, adds and removes a device's points, with their live values. Nothing is stored until Save, and
/// nothing is ever written to the device. It deletes itself when closed.
class PointEditor : public QDialog {
    Q_OBJECT

public:
    PointEditor(QWidget* parent, LiveDevice& device, PointDraft draft);
    ~PointEditor() override;

    void selectPoints(const std::function<bool(std::size_t row, const Point&)>& isWanted);

    void accept() override;
    void reject() override;

private:
    QLayout* buildToolRow();
    QLayout* buildButtonRow();
    void buildTable();
    std::vector<std::size_t> selectedRows() const;
    void showSelection();
    void showChange();
    void showOutcome(const Status& outcome);
    void watchVisibleRows();
    void addPoints();
    void removePoints();
    void importNewerList();

    PointEditing* editing_;
    QSortFilterProxyModel* filter_;
    QLineEdit* search_ = nullptr;
    QTableView* table_;
    LiveBox* live_;
    PointForm* form_;
    Banner* problem_;
    Banner* history_;
    QPushButton* remove_ = nullptr;
    QPushButton* undo_ = nullptr;
    QPushButton* redo_ = nullptr;
    QTimer rewatch_;
};

}  // namespace panelside::editor
