#pragma once

#include <QWidget>

class QPushButton;

namespace panelside {

class LiveDevice;

/// A row of buttons, each of which asks the review for one value of a controller's switch. The one that
/// holds now is shown as pressed. Somebody else must have the point polled.
class SwitchButtons : public QWidget {
    Q_OBJECT

public:
    /// `point` is AM, AT or RAP.
    SwitchButtons(LiveDevice& device, std::string point);

private:
    void askFor(const std::string& value);
    void showState();

    LiveDevice& device_;
    std::string point_;
    std::vector<std::pair<std::string, QPushButton*>> buttons_;
};

}  // namespace panelside
