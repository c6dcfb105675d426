#pragma once

#include <QObject>

#include "core/points/reading.h"
#include "core/program/progress_estimator.h"

namespace panelside {

class LiveDevice;
class Plant;
class PointWatch;
struct ChangeReport;

/// Follows one controller's program, whatever the window shows. It is a child of its device.
class ProgramTracker : public QObject {
    Q_OBJECT

public:
    /// Made on first use.
    static ProgramTracker& of(LiveDevice& device);
    /// Gives one to each controller that the plant has or gets.
    static void followAll(Plant& plant);

    /// Nothing while the controller does not answer.
    std::optional<bool> isRunning() const;
    /// The controller's own segments, without edits. Nothing until all are read and their scale is confirmed.
    const std::optional<program::Program>& held() const { return held_; }
    const program::ProgressEstimator& estimator() const { return estimator_; }
    /// The temperature at which the running program was seen to start.
    std::optional<double> startTemperature() const { return startTemperature_; }

signals:
    void changed();

private:
    explicit ProgramTracker(LiveDevice& device);
    void takeReadings(const Readings& readings);
    void takeState(const Reading& reading);
    void takeWrites(const LiveDevice* device, const ChangeReport& report);
    void collectSegments();

    LiveDevice& device_;
    PointWatch* watch_;
    std::pair<int, int> linkAndUnit_;
    program::ProgressEstimator estimator_;
    std::optional<program::Program> held_;
    std::optional<double> startTemperature_;
};

}  // namespace panelside
