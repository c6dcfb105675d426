#pragma once

#include "ui/widgets/banner.h"

namespace panelside {

class Plant;

/// Saves the clock record, and says how that went.
class ClockRecordBanner : public Banner {
    Q_OBJECT

public:
    explicit ClockRecordBanner(Plant& plant);

    /// For the page's row of buttons.
    QPushButton* makeSaveButton();

private:
    void askAndSave();

    Plant& plant_;
    QString path_;
    QPushButton* open_;
};

}  // namespace panelside
