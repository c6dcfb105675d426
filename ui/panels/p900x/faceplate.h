#pragma once

#include <QWidget>
#include <map>

#include "core/points/reading.h"

class QGridLayout;
class QLabel;

namespace panelside {

class Banner;
class LiveDevice;
class LiveTrend;
class Workspace;

/// The controller at a glance, with what is changed while tuning it.
class Faceplate : public QWidget {
    Q_OBJECT

public:
    Faceplate(Workspace& workspace, LiveDevice& device, QWidget* parent = nullptr);

private:
    QLayout* buildReadouts(Workspace& workspace);
    QWidget* buildControls();
    void addField(QGridLayout* grid, const std::string& point);
    void addSwitches(QGridLayout* grid, const std::string& point);
    void showSwitches();
    void plot(const Readings& readings);

    LiveDevice& device_;
    Banner* problems_;
    LiveTrend* trend_;
    std::map<std::string, int> pens_;
    std::map<std::string, QLabel*> states_;
};

}  // namespace panelside
