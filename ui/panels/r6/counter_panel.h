#pragma once

#include <QWidget>

#include "core/points/reading.h"

class QLabel;
class QLineEdit;
class QPushButton;
class QSortFilterProxyModel;

namespace panelside {
class Banner;
class LiveDevice;
class PointView;
class Workspace;
}  // namespace panelside

namespace panelside::r6 {

class CounterModel;

/// The counter list, with search, export, and reset or preset through the review.
class CounterPanel : public QWidget {
    Q_OBJECT

public:
    CounterPanel(Workspace& workspace, LiveDevice& device);

private:
    void setUpView(Workspace& workspace);
    QLayout* buildTopRow();
    QLayout* buildBottomRow();
    void showList();
    void showFaults(const Readings& readings);
    void preset(const QString& typed);
    void exportTo(const QString& path);

    LiveDevice& device_;
    CounterModel* model_;
    QSortFilterProxyModel* shown_;
    Banner* fault_;
    Banner* firmware_;
    Banner* problems_;
    PointView* view_;
    QLabel* count_;
    QLineEdit* presetValue_;
    QPushButton* export_ = nullptr;
    QList<QWidget*> needSelection_;
};

}  // namespace panelside::r6
