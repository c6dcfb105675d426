#pragma once

#include <QWidget>

class QComboBox;
class QPushButton;

namespace panelside {
class Banner;
class LiveDevice;
class PointView;
class PointWatch;
class Workspace;
}  // namespace panelside

namespace panelside::apb {

class SwitchModel;

/// A clock switch's table of groups, beside the picture of its week.
class SwitchesPanel : public QWidget {
    Q_OBJECT

public:
    SwitchesPanel(Workspace& workspace, LiveDevice& device);

private:
    QLayout* buildButtons();
    void setUpView(Workspace& workspace);
    void listBlocks();
    void loadChosen();
    void showState();
    void addGroup();
    void shiftSelected();

    LiveDevice& device_;
    SwitchModel* model_;
    QComboBox* blocks_;
    Banner* problems_;
    Banner* listProblem_;
    Banner* question_;
    PointView* view_;
    /// The picture needs the groups that are scrolled away too.
    PointWatch* allGroups_;
    QPushButton* addSwitch_ = nullptr;
    QPushButton* addGroup_ = nullptr;
    QPushButton* shift_ = nullptr;
};

}  // namespace panelside::apb
