#pragma once

#include <QTimer>

class QWidget;

namespace panelside {

class PlantAlarms;

/// Calls someone who is not looking, for as long as an active alarm is unacknowledged: by the task bar, and
/// by a sound, which the program plays.
class Annunciator : public QObject {
    Q_OBJECT

public:
    Annunciator(PlantAlarms& alarms, QWidget& window);

    bool isCalling() const { return repeat_.isActive(); }

signals:
    void soundDue();
    void callingChanged();

private:
    void follow();
    void call();

    PlantAlarms& alarms_;
    QWidget& window_;
    QTimer repeat_;
};

}  // namespace panelside
