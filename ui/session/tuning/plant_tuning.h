#pragma once

#include <QObject>
#include <QThreadPool>

#include "core/trends/samples.h"
#include "core/tuning/control_loop.h"
#include "core/tuning/model_fit.h"

namespace panelside {

class LiveDevice;
class Plant;

/// The data that a device is being tuned from, and the engineer's choices. It lasts until the project is
/// closed.
struct TuningWork {
    /// The file's name; empty for the device's own data.
    QString file;
    /// When the device's own data begins.
    UtcTime start;
    tuning::StepData data;
    std::vector<Error> notices;
    /// Nothing while it is being worked out.
    std::optional<Result<tuning::ModelFit>> fit;

    double speed = 1;
    double setpointStep = 10;
    double load = -5;
};

/// A part of the plant that knows each device's control loop, has it recorded, and fits models.
class PlantTuning : public QObject {
    Q_OBJECT

public:
    explicit PlantTuning(Plant& plant);
    ~PlantTuning() override;

    /// As the engineer has named it, or else as the profile does.
    std::optional<tuning::ControlLoop> loopOf(const LiveDevice& device) const;
    /// Refused in operator mode.
    Status setLoop(const LiveDevice& device, const tuning::ControlLoop& loop);

    /// Null if there is none.
    TuningWork* workOf(int device);
    /// Takes the place of the device's earlier data, and is fitted on another thread.
    void fit(int device, TuningWork work);
    Status fitHistory(const LiveDevice& device, TimeRange range);

signals:
    void loopsChanged();
    void workChanged(int device);

private:
    void followProject();

    Plant& plant_;
    tuning::ControlLoops loops_;
    std::map<int, std::shared_ptr<TuningWork>> work_;
    QThreadPool fitters_;
};

}  // namespace panelside
