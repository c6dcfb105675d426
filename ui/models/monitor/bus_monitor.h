#pragma once

#include <QObject>

#include "core/monitor/traffic_log.h"
#include "ui/models/monitor/traffic_model.h"

namespace panelside {

class Plant;

/// The model of the plant's traffic, which keeps its filter and its pause whichever page is showing.
class BusMonitor : public QObject {
    Q_OBJECT

public:
    explicit BusMonitor(Plant& plant);

    const TrafficLog& log() const { return log_; }
    TrafficModel& model() { return model_; }
    void clear();

private:
    void followPlant();

    Plant& plant_;
    TrafficLog& log_;
    TrafficModel model_{log_};
};

}  // namespace panelside
