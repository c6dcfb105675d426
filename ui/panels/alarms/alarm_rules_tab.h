#pragma once

#include "ui/panels/alarms/alarm_tab.h"

class QPushButton;

namespace panelside {

/// Every alarm that is set. Operators may only look.
class AlarmRulesTab : public AlarmTab {
    Q_OBJECT

public:
    explicit AlarmRulesTab(PlantAlarms& alarms);

private:
    void refresh() override;
    void followSelection() override;
    std::vector<AlarmRule> selectedRules() const;
    void edit();
    void switchSelected();
    void askToRemove();
    void showOutcome(const Status& changed);

    QPushButton* add_;
    QPushButton* edit_;
    QPushButton* switch_;
    QPushButton* remove_;
};

}  // namespace panelside
