#pragma once

#include <QObject>
#include <QTimer>

namespace panelside {
class LiveDevice;
}

namespace panelside::r6 {

class CounterModel;

/// Reads the counters that are off screen, a few at a time between the polls, so that sorting and rates
/// cover them too.
class CounterSweep : public QObject {
    Q_OBJECT

public:
    CounterSweep(LiveDevice& device, const CounterModel& model, QObject* parent);

    void setActive(bool active);

private:
    void readNext();

    LiveDevice& device_;
    const CounterModel& model_;
    QTimer pause_;
    int nextRow_ = 0;
    bool isActive_ = false;
    bool isReading_ = false;
};

}  // namespace panelside::r6
