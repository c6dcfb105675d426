#pragma once

#include <QTimer>

#include "core/alarms/alarm.h"
#include "ui/widgets/banner.h"

namespace panelside {

class PlantAlarms;
class Workspace;

/// Above every page: the most urgent alarm that waits to be acknowledged, or else the worst one.
class AlarmBanner : public Banner {
    Q_OBJECT

public:
    explicit AlarmBanner(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    QString textOf(const Alarm& alarm) const;

    PlantAlarms& alarms_;
    /// Acknowledge takes what was to be read here, and never one that has only just come.
    std::optional<Alarm> shown_;
    QPushButton* acknowledge_;
    QPushButton* showAll_;
    QTimer blink_;
    bool isLit_ = false;
};

}  // namespace panelside
