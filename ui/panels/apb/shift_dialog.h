#pragma once

#include <QDialog>

namespace panelside::apb {

class SwitchModel;

/// Moves some groups earlier or later by one span, as staged edits.
class ShiftDialog : public QDialog {
    Q_OBJECT

public:
    ShiftDialog(QWidget* parent, SwitchModel& model, const std::vector<int>& rows);
};

}  // namespace panelside::apb
