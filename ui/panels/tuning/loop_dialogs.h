#pragma once

#include <QCoreApplication>
#include <functional>

class QDoubleSpinBox;
class QWidget;

namespace panelside {

class FormDialog;
class LiveDevice;

/// What the engineer says of a device's control loop. Each opens without waiting, and calls back on success.
class LoopDialogs {
    Q_DECLARE_TR_FUNCTIONS(LoopDialogs)

public:
    static void namePoints(QWidget* parent, LiveDevice& device, const std::function<void()>& done = {});
    /// The open question of what P, I and D mean.
    static void askUnits(QWidget* parent, LiveDevice& device);
    static void setUpStepTest(QWidget* parent, LiveDevice& device);

    /// One that goes with its device.
    static FormDialog* formFor(LiveDevice& device, const char* name, const QString& title, QWidget* parent);

private:
    static QDoubleSpinBox* addNumber(FormDialog& form, const char* name, const QString& label, double value,
                                     const QString& unit, double least = -1e6);
};

}  // namespace panelside
