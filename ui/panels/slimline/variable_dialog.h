#pragma once

#include <QDialog>

#include "core/devices/slimline/variables.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace panelside {
class Banner;
class LiveDevice;
}  // namespace panelside

namespace panelside::slimline {

/// Adds a variable to the project or changes one, and checks its place while it is typed.
class VariableDialog : public QDialog {
    Q_OBJECT

public:
    VariableDialog(QWidget* parent, LiveDevice& device, const std::optional<Variable>& edited);

    void accept() override;

private:
    void fill(const Variable& variable);
    Result<Variable> typed() const;
    void check();

    LiveDevice& device_;
    std::optional<Location> replaced_;
    QFormLayout* form_;
    QLineEdit* name_;
    QSpinBox* byte_;
    QComboBox* type_;
    QSpinBox* length_;
    QLineEdit* unit_;
    QLineEdit* comment_;
    QCheckBox* isSetting_;
    Banner* problem_;
};

}  // namespace panelside::slimline
