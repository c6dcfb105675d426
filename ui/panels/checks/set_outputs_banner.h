#pragma once

#include "ui/widgets/banner.h"

namespace panelside {

class LiveDevice;
class Plant;

/// Names a device's outputs that were set from Panelside, and offers to put them back or to keep them.
class SetOutputsBanner : public Banner {
    Q_OBJECT

public:
    explicit SetOutputsBanner(LiveDevice& device);

    /// What to tell somebody who leaves the project. Empty if no output is set, or in operator mode.
    static QString leavingNotice(Plant& plant);

private:
    void showOutputs();
    void putBack();

    LiveDevice& device_;
    QPushButton* putBack_ = nullptr;
};

}  // namespace panelside
