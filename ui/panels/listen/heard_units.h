#pragma once

#include <QTimer>

#include "ui/widgets/banner.h"

namespace panelside {

class Plant;

/// Offers to add the units that answer another master and are not in the project.
class HeardUnits : public Banner {
    Q_OBJECT

public:
    explicit HeardUnits(Plant& plant);

private:
    void refresh();
    void add(int unit);

    Plant& plant_;
    QTimer timer_;
    int linkId_ = 0;
    std::vector<int> units_;
    std::vector<QPushButton*> buttons_;
};

}  // namespace panelside
