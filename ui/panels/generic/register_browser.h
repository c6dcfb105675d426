#pragma once

#include <QWidget>

#include "ui/models/point_grid_model.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace panelside {
class Banner;
class PointGridView;
class PointView;
class Workspace;
}  // namespace panelside

namespace panelside::generic {

class RangeBar;
class RegisterModel;

/// Any addresses of a device, and the selected one in every type and word order. The reading that makes
/// sense can be kept as a named point.
class RegisterBrowser : public QWidget {
    Q_OBJECT

public:
    RegisterBrowser(Workspace& workspace, LiveDevice& device);

private:
    QWidget* buildPreview();
    QLayout* buildTopRow(Workspace& workspace);
    PointGrid readings() const;
    void showRange();
    void showPreview();
    /// Null if no reading is selected.
    PointPtr picked() const;
    void showPicked();
    void keepPicked();

    LiveDevice& device_;
    Banner* problems_;
    RangeBar* bar_;
    RegisterModel* model_;
    PointView* registers_;
    PointGridView* preview_;
    QLabel* previewTitle_;
    QLineEdit* label_;
    QPushButton* keep_;
};

}  // namespace panelside::generic
