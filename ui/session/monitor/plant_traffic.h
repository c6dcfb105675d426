#pragma once

#include <QObject>

#include "core/monitor/traffic_log.h"

namespace panelside {

class Plant;

/// Keeps the latest traffic of every link of the open project, from its first use on. A Plant::part.
class PlantTraffic : public QObject {
    Q_OBJECT

public:
    explicit PlantTraffic(Plant& plant);

    TrafficLog& log() const { return *log_; }

private:
    /// Shared with the links' threads, which may outlast this object.
    std::shared_ptr<TrafficLog> log_ = std::make_shared<TrafficLog>();
};

}  // namespace panelside
