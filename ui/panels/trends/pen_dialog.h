#pragma once

#include "ui/panels/trends/form_dialog.h"
#include "ui/session/trends/pen_info.h"

class QComboBox;
class QLineEdit;

namespace panelside {

class TrendView;

/// Puts a point on a trend page, or changes the pen that it has there.
class PenDialog : public FormDialog {
    Q_OBJECT

public:
    /// Opens at once. Several points get the same settings. Without any, the user chooses device and point.
    PenDialog(TrendView& view, int device, std::vector<std::string> points, QWidget* parent);

private:
    void addPointFields();
    void listPoints();
    void addPenFields();
    void suggestPage();
    void showPen();
    int chosenDevice() const;
    Result<Points> chosenPoints() const;
    Result<PenConfig> typedPen() const;
    Status commit();

    TrendView& view_;
    int device_;
    std::vector<std::string> given_;
    /// What the user has set stays when another page or point is chosen.
    bool edited_ = false;
    /// Limits belong to the point's alarms, and are left alone unless they were typed.
    bool limitsEdited_ = false;
    QComboBox* devices_ = nullptr;
    QComboBox* points_ = nullptr;
    QComboBox* pages_ = nullptr;
    QLineEdit* newPage_ = nullptr;
    QComboBox* periods_ = nullptr;
    QComboBox* axis_ = nullptr;
    QLineEdit* axisMin_ = nullptr;
    QLineEdit* axisMax_ = nullptr;
    QLineEdit* low_ = nullptr;
    QLineEdit* high_ = nullptr;
};

}  // namespace panelside
