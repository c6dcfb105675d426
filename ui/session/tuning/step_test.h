#pragma once

#include <QObject>
#include <QTimer>

#include "core/points/reading.h"
#include "core/tuning/step_plan.h"

namespace panelside {

class LiveDevice;
class PointWatch;

/// The guided step test of one controller. StepTests owns it.
class StepTest : public QObject {
    Q_OBJECT

public:
    enum class Phase {
        Idle,
        Waiting,   ///< For a steady value, and then for the engineer. Nothing is written yet.
        InReview,  ///< The way back is saved, and the step may be written at any moment.
        Running,
        Returning,
        Stranded,  ///< The controller may be in manual, with nothing to end that.
    };

    /// With a way back from an earlier run of the program, it starts out stranded.
    StepTest(LiveDevice& device, const Clock& clock, const std::optional<tuning::WayBack>& left);

    LiveDevice& device() const { return device_; }
    Phase phase() const { return phase_; }
    /// Whether the program must stay able to write.
    bool isUnderWay() const {
        return phase_ == Phase::InReview || phase_ == Phase::Running || phase_ == Phase::Returning;
    }
    /// Whether the device has got another address since it was stranded. It may be another controller now.
    bool hasMoved() const;
    /// Null unless a test was begun since the project was opened.
    const tuning::StepWatch* watch() const { return watch_.get(); }
    const tuning::ControlLoop& loop() const { return loop_; }
    const tuning::WayBack& wayBack() const { return way_; }
    /// Why the last one ended, until dismiss().
    std::optional<tuning::StepTestEnd> end() const { return end_; }
    /// Why the step or the way back failed.
    const std::optional<Error>& failure() const { return failure_; }

    /// Starts to wait for a steady value.
    Status begin(const tuning::ControlLoop& loop, const tuning::StepTestSettings& settings);
    /// Saves the way back, and gives what is to be reviewed. Call endReview() when the review is closed.
    Result<tuning::StepOrder> beginReview();
    void endReview();
    /// Returns the controller to where it was, if it has been stepped.
    void cancel();
    /// Likewise, and waits for it: for when the project or the device is about to go.
    void cancelAndWait();
    /// The engineer takes the controller as it is.
    void dismiss();

signals:
    void changed();

private:
    void enter(Phase phase);
    void take(const Readings& readings);
    void takeReport(const ChangeReport& report);
    void tick();
    void finish(tuning::StepTestEnd end);
    void returned(const Result<std::vector<ChangeReport>>& reports);
    void strand(const std::optional<Error>& why);
    void keepWayBack(bool isKept);
    void handOverData();
    const Reading* goodReading(const std::string& point) const;
    Status check(const tuning::ControlLoop& loop, const tuning::StepTestSettings& settings,
                 double output) const;

    LiveDevice& device_;
    const Clock& clock_;
    Phase phase_ = Phase::Idle;
    tuning::ControlLoop loop_;
    tuning::WayBack way_;
    std::unique_ptr<tuning::StepWatch> watch_;
    /// The output that the step is proven to have set.
    std::optional<double> stepped_;
    /// The link and the unit that were stepped.
    std::pair<std::string, int> place_;
    /// The same, or where the device was when a way back from earlier was found.
    std::pair<std::string, int> leftAt_;
    /// Whether a stranded controller is still to be returned at the limit, as was agreed.
    bool guardsLimit_ = false;
    std::optional<tuning::StepTestEnd> end_;
    std::optional<Error> failure_;
    PointWatch* polls_;
    QTimer tick_;
};

}  // namespace panelside
