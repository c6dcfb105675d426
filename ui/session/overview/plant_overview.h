#pragma once

#include <QObject>
#include <deque>

#include "core/overview/main_values.h"
#include "core/trends/samples.h"

namespace panelside {

class LiveDevice;
class Plant;

/// A part of the plant: each device's main values, with their last few minutes in memory.
class PlantOverview : public QObject {
    Q_OBJECT

public:
    static constexpr Millis kSpan = std::chrono::minutes(10);

    struct MainValue {
        PointPtr point;
        /// A silence is a gap.
        std::deque<Sample> recent;
    };

    explicit PlantOverview(Plant& plant);

    Plant& plant() const { return plant_; }
    /// It holds until changed().
    const std::vector<MainValue>& valuesOf(int device) const;
    /// No names go back to the usual ones. Refused in operator mode.
    Status choose(const std::vector<int>& devices, const std::vector<std::string>& names);

    /// The values are polled while they are shown, and all along in operator mode.
    void setShown(bool shown);

    /// The trend page that suits the device best, if any has a pen of it.
    std::optional<int> trendPageOf(int device) const;
    /// Puts the main values on the device's own trend page. Refused in operator mode.
    Status record(int device);

signals:
    void changed();

private:
    void followProject();
    void followMode();
    void watch(LiveDevice& device);
    void recall();

    Plant& plant_;
    MainValueChoices choices_;
    std::map<int, std::vector<MainValue>> values_;
    bool isShown_ = false;
    /// Owns the watches, and is the context of the connections to the devices.
    std::unique_ptr<QObject> watches_;
};

}  // namespace panelside
