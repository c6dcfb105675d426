#pragma once

#include "core/runs/run_settings.h"
#include "ui/panels/trends/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace panelside {

class PlantRuns;

/// Which points make a device's runs, and what a good run looks like.
class CriteriaDialog : public FormDialog {
    Q_OBJECT

public:
    /// `selected` may be null. It can be judged anew by what is entered.
    CriteriaDialog(PlantRuns& runs, const Run* selected, QWidget* parent);

private:
    QLineEdit* addNumber(const char* name, const QString& label, const QString& placeholder = {});
    void showDevice();
    void offerSelectedRun();
    Result<std::optional<RunCriteria>> typedCriteria() const;
    Status commit();

    PlantRuns& runs_;
    std::optional<Run> selected_;
    QComboBox* device_;
    QComboBox* measurement_;
    QComboBox* setpoint_;
    QComboBox* running_;
    QLineEdit* low_;
    QLineEdit* high_;
    QLineEdit* soak_;
    QLineEdit* ceiling_;
    QLineEdit* rise_;
    QLineEdit* fall_;
    QLineEdit* overlooked_;
    QCheckBox* judgeSelected_;
};

}  // namespace panelside
