#pragma once

#include <QWidget>
#include <map>

#include "core/points/reading.h"

class QGridLayout;
class QLabel;
class QPushButton;

namespace panelside {

class Banner;
class LiveDevice;
class LiveTrend;
class Workspace;
struct Edit;

/// The controller at a glance, with what is changed while tuning it.
class Faceplate : public QWidget {
    Q_OBJECT

public:
    Faceplate(Workspace& workspace, LiveDevice& device, QWidget* parent = nullptr);

private:
    /// A button that asks for one value of a point.
    struct Switch {
        std::string point;
        std::string value;
        QPushButton* button;
    };

    QLayout* buildReadouts(Workspace& workspace);
    QWidget* buildControls();
    void addField(QGridLayout* grid, const std::string& point);
    void addSwitches(QGridLayout* grid, const std::string& point,
                     const std::vector<std::pair<std::string, QString>>& values);
    void askToSwitch(const Edit& edit);
    void showSwitches();
    void plot(const Readings& readings);

    LiveDevice& device_;
    Banner* problems_;
    LiveTrend* trend_;
    std::map<std::string, int> pens_;
    std::map<std::string, QLabel*> states_;
    std::vector<Switch> switches_;
};

}  // namespace panelside
