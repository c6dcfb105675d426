#pragma once

#include <QFrame>

class QLabel;

namespace panelside {

class LiveDevice;

/// One value in large digits under its name, to be read from a distance. Somebody else must have it polled.
class Readout : public QFrame {
    Q_OBJECT

public:
    Readout(LiveDevice& device, std::string point, QWidget* parent = nullptr);

    QString valueText() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitDigits();
    void refresh();
    void showAlarm();

    LiveDevice& device_;
    std::string point_;
    QLabel* title_;
    QLabel* value_;
    QLabel* unit_;
    QLabel* alarmIcon_;
    QLabel* alarmWord_;
    QFont fullSize_;
};

}  // namespace panelside
