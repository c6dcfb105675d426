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

private:
    void followProject();
    void endAll();

    Plant& plant_;
    std::map<int, std::unique_ptr<StepTest>> tests_;
};

}  // namespace panelside
