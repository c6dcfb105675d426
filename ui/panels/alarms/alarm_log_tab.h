#pragma once

#include "ui/panels/alarms/alarm_tab.h"

class QPushButton;

namespace panelside {

/// The alarm log, newest first, and its export.
class AlarmLogTab : public AlarmTab {
    Q_OBJECT

public:
    explicit AlarmLogTab(PlantAlarms& alarms);

private:
    void refresh() override;
    Result<std::vector<AlarmEntry>> read(int most) const;
    void exportTo(const QString& path);

    QComboBox* period_;
    Banner* exported_;
    QPushButton* export_;
};

}  // namespace panelside
