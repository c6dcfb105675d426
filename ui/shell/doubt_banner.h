#pragma once

#include <QTimer>

#include "ui/widgets/banner.h"

namespace panelside {

class LiveDevice;

/// Why a device that answers may still not be trusted: it looks like another type, it shares its unit, it
/// ignores hurried requests, or its watchdog goes unfed.
class DoubtBanner : public Banner {
    Q_OBJECT

public:
    explicit DoubtBanner(LiveDevice& device);

private:
    void refresh();
    void setPause();

    LiveDevice& device_;
    QPushButton* edit_;
    QPushButton* confirm_;
    QPushButton* pause_;
    std::string suggestedPause_;
    QTimer watching_;
};

}  // namespace panelside
