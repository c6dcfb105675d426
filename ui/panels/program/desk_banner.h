#pragma once

#include "ui/widgets/banner.h"

namespace panelside {

class LiveDevice;
class ProgramModel;

/// With no controller, offers to prepare a program; and says so while the program shown is a prepared one.
class ProgramDeskBanner : public Banner {
    Q_OBJECT

public:
    ProgramDeskBanner(LiveDevice& device, ProgramModel& model, Banner& problems);

signals:
    /// An empty program is ready to be typed into.
    void started();

private:
    void refresh();

    LiveDevice& device_;
    ProgramModel& model_;
    QPushButton* start_;
};

}  // namespace panelside
