#pragma once

#include <optional>

#include "core/base/error.h"
#include "ui/widgets/banner.h"

namespace panelside {

class LiveDevice;
class StepTest;

/// Leads through a device's step test, on whichever tab is showing, and offers the way back from manual.
class StepTestBanner : public Banner {
    Q_OBJECT

public:
    explicit StepTestBanner(LiveDevice& device);

private:
    void refresh();
    QString progressText() const;
    QString endText() const;
    QString strandedText() const;
    void reviewStep();
    void reviewWayBack();

    StepTest& test_;
    std::optional<Error> refusal_;
    QPushButton* step_;
    QPushButton* stop_;
    QPushButton* back_;
    QPushButton* leave_;
    QPushButton* dismiss_;
};

}  // namespace panelside
