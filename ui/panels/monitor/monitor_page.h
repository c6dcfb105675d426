#pragma once

#include <QWidget>

namespace panelside {

class Plant;

/// Health and advice above, frames below.
class MonitorPage : public QWidget {
    Q_OBJECT

public:
    explicit MonitorPage(Plant& plant);
};

}  // namespace panelside
