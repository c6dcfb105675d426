#pragma once

#include <QWidget>

class QPushButton;

namespace panelside {
class Banner;
class LiveDevice;
class PointView;
class Workspace;
}  // namespace panelside

namespace panelside::apb {

class BlockDialog;
class BlockModel;

/// The PLC's blocks with their parameters and running values.
class BlocksPanel : public QWidget {
    Q_OBJECT

public:
    BlocksPanel(Workspace& workspace, LiveDevice& device);

private:
    void setUpView(Workspace& workspace);
    void follow(BlockDialog* dialog);
    void editCurrent();
    void removeSelected();
    void enableButtons();

    LiveDevice& device_;
    BlockModel* model_;
    Banner* problems_;
    PointView* view_;
    QPushButton* add_;
    QPushButton* edit_;
    QPushButton* remove_;
};

}  // namespace panelside::apb
