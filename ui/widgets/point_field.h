#pragma once

#include <QLineEdit>

namespace panelside {

class Banner;
class LiveDevice;

/// One point's value outside a table. It follows the readings until it is typed in; Enter or leaving it
/// stages the edit, and Escape drops it. Somebody else must have the point polled.
class PointField : public QLineEdit {
    Q_OBJECT

public:
    PointField(LiveDevice& device, std::string point, Banner* problems, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void refresh();
    void stageTyped();

    LiveDevice& device_;
    std::string point_;
    Banner* problems_;
    /// Marks a staged value by more than its colour.
    QAction* pending_;
    /// The value that stood there before any typing.
    QString shown_;
};

}  // namespace panelside
