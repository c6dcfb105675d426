#pragma once

#include <QObject>

#include "core/modbus/link_config.h"
#include "core/monitor/traffic_log.h"
#include "core/profiles/profile.h"

namespace panelside {

class Plant;
class TrafficText;

/// Keeps the latest traffic of every link of the open project, from its first use on. A Plant::part.
class PlantTraffic : public QObject {
    Q_OBJECT

public:
    explicit PlantTraffic(Plant& plant);

    TrafficLog& log() const { return *log_; }
    /// For a job on a link's thread.
    std::shared_ptr<const TrafficLog> sharedLog() const { return log_; }

private:
    /// What was counted under other settings says nothing of the present ones.
    void restartChangedLinks(const Plant& plant);

    std::map<int, LinkConfig> links_;
    std::map<int, Settings> timings_;
    /// Shared with the links' threads, which may outlast this object.
    std::shared_ptr<TrafficLog> log_ = std::make_shared<TrafficLog>();
};

/// With the names of the plant's links and devices as they are now.
TrafficText trafficTextOf(const Plant& plant);

}  // namespace panelside
