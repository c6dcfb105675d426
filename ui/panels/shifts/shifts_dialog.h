#pragma once

#include "core/shifts/shift_settings.h"
#include "ui/panels/trends/form_dialog.h"

class QLineEdit;
class QSpinBox;

namespace panelside {

class MomentEdit;
class Plant;
class ZoneBox;

/// Sets the project's shifts and their time zone. It opens at once.
class ShiftsDialog : public FormDialog {
    Q_OBJECT

public:
    ShiftsDialog(Plant& plant, QWidget* parent);

private:
    struct Row {
        QWidget* line;
        QLineEdit* name;
        MomentEdit* start;
        MomentEdit* end;
    };

    void addRow(const Shift& shift);
    void showRows();
    Status commit();

    Plant& plant_;
    QSpinBox* count_;
    ZoneBox* zone_ = nullptr;
    std::vector<Row> rows_;
};

}  // namespace panelside
