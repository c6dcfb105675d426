#pragma once

#include <QWidget>

#include "core/devices/slimline/variables.h"

class QPushButton;

namespace panelside {
class Banner;
class LiveDevice;
class PointView;
class Workspace;
struct Features;

void addSlimLineFeatures(Features& features);
}  // namespace panelside

namespace panelside::slimline {

class VariableModel;

/// The table of variables, with the clock and the epoch below it.
class VariablesPanel : public QWidget {
    Q_OBJECT

public:
    VariablesPanel(Workspace& workspace, LiveDevice& device);

private:
    QLayout* buildClockRow();
    QLayout* buildButtons();
    void setUpView(Workspace& workspace);
    std::vector<Variable> selected() const;
    void removeSelected();
    void dropOrphanedEdits();
    void enableButtons();

    LiveDevice& device_;
    VariableModel* model_;
    Banner* problems_;
    PointView* view_;
    /// Each variable's name by its location, as of the last change of the table.
    std::map<std::string, std::string> names_;
    QPushButton* add_ = nullptr;
    QPushButton* paste_ = nullptr;
    QPushButton* edit_ = nullptr;
    QPushButton* remove_ = nullptr;
};

}  // namespace panelside::slimline
