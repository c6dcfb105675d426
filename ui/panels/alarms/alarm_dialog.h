#pragma once

#include "core/alarms/alarm.h"
#include "ui/panels/trends/form_dialog.h"

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace panelside {

class LiveDevice;
class PlantAlarms;

/// Sets one alarm on any number of devices. It opens itself.
class AlarmDialog : public FormDialog {
    Q_OBJECT

public:
    /// Editing keeps the kind and the point.
    enum class Purpose { Add, Edit };

    AlarmDialog(PlantAlarms& alarms, AlarmRule rule, const std::vector<int>& devices, QWidget* parent,
                Purpose purpose = Purpose::Add);

private:
    void addDeviceList(const std::vector<int>& ticked);
    void addFields();
    void showRule(Purpose purpose);
    std::vector<LiveDevice*> tickedDevices() const;
    void tickSameType();
    void listPoints();
    void followKind();
    AlarmKind kind() const;
    Result<std::vector<std::int64_t>> typedCodes(const Point& point) const;
    Result<AlarmRule> typedRule(const LiveDevice* device) const;
    Status commit();

    PlantAlarms& alarms_;
    AlarmRule rule_;
    QFormLayout* form_;
    QListWidget* devices_ = nullptr;
    QComboBox* kind_ = nullptr;
    QComboBox* point_ = nullptr;
    QComboBox* reference_ = nullptr;
    QLineEdit* limit_ = nullptr;
    QComboBox* sense_ = nullptr;
    QLineEdit* codes_ = nullptr;
    QLineEdit* deadband_ = nullptr;
    QDoubleSpinBox* delay_ = nullptr;
    QComboBox* priority_ = nullptr;
    QSpinBox* level_ = nullptr;
    QLineEdit* message_ = nullptr;
    /// Whose points the lists hold.
    int listed_ = 0;
};

}  // namespace panelside
