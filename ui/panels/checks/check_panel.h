#pragma once

#include <QWidget>

#include "core/checks/check_sheet.h"

class QLabel;
class QPushButton;

namespace panelside {

class CheckModel;
class CheckSheets;
class LiveDevice;
class PointView;
struct Features;

/// The sheet on which the engineer walks a device's inputs and outputs.
class CheckPanel : public QWidget {
    Q_OBJECT

public:
    explicit CheckPanel(LiveDevice& device);

private:
    QLayout* buildHead();
    QLayout* buildButtons();
    void fitColumns();
    std::vector<std::string> selected(bool onlyWritable) const;
    void switchSelected(const std::string& value);
    void showState();

    LiveDevice& device_;
    CheckSheets& sheets_;
    CheckModel* model_;
    PointView* table_ = nullptr;
    QPushButton* watch_ = nullptr;
    QLabel* tally_;
    QLabel* hint_;
    std::vector<QPushButton*> switchButtons_;
    std::vector<QPushButton*> verdictButtons_;
};

void addCheckFeatures(Features& features);

}  // namespace panelside
