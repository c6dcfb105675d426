#pragma once

#include "ui/panels/alarms/alarm_tab.h"

class QPushButton;

namespace panelside {

/// The alarms that are not normal, to acknowledge and to shelve.
class PresentAlarmsTab : public AlarmTab {
    Q_OBJECT

public:
    explicit PresentAlarmsTab(PlantAlarms& alarms);

private:
    void refresh() override;
    void followSelection() override;
    void askToShelve();

    QPushButton* acknowledge_;
    QPushButton* acknowledgeAll_;
    QPushButton* shelve_;
    QPushButton* unshelve_;
};

}  // namespace panelside
