#pragma once

#include "ui/session/tuning/step_test.h"

namespace panelside {

class Plant;

/// A part of the plant that keeps the step tests, whatever the window shows. It ends them before the project
/// closes, and raises the alarm for a controller that one has left in manual.
class StepTests : public QObject {
    Q_OBJECT

public:
    explicit StepTests(Plant& plant);
    ~StepTests() override;

    /// Made on first use. It goes with its device.
    StepTest& of(LiveDevice& device);
    bool isAnyUnderWay() const;
    /// For tests, before the first use.
    void setClock(const Clock& clock) { clock_ = &clock; }

private:
    void followProject();
    void endAll();

    Plant& plant_;
    const Clock* clock_ = &systemClock();
    std::map<int, std::unique_ptr<StepTest>> tests_;
};

}  // namespace panelside
