#pragma once

#include "ui/widgets/banner.h"

namespace panelside {

class LiveDevice;

/// P, I and D before and after the controller's last auto-tune, with a way back to the old ones.
class TuningBanner : public Banner {
    Q_OBJECT

public:
    explicit TuningBanner(LiveDevice& device);

private:
    void showTerms();
    void putBack();

    LiveDevice& device_;
    QPushButton* putBack_;
};

}  // namespace panelside
