#pragma once

#include <QObject>

#include "core/monitor/traffic_log.h"
#include "ui/models/monitor/traffic_model.h"

namespace panelside {

class Plant;

/// Records every link's traffic for as long as the plant lives, whichever page is showing.
class BusMonitor : public QObject {
    Q_OBJECT

public:
    explicit BusMonitor(Plant& plant);

    const TrafficLog& log() const { return *log_; }
    TrafficModel& model() { return model_; }
    void clear();

private:
    void followPlant();

    Plant& plant_;
    /// Shared with the links' threads, which may outlast this object.
    std::shared_ptr<TrafficLog> log_ = std::make_shared<TrafficLog>();
    TrafficModel model_{*log_};
};

}  // namespace panelside
