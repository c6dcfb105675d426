#pragma once

#include <QTimer>
#include <QWidget>
#include <vector>

#include "core/base/time_zone.h"

class QLabel;
class QPushButton;
class QTableView;

namespace panelside {

class Banner;
class ClocksModel;
class PlantClocks;
class TimeSourceBox;
class Workspace;
struct Features;

/// Every clock of the plant on one page, with one button to set them all.
class ClocksPage : public QWidget {
    Q_OBJECT

public:
    explicit ClocksPage(Workspace& workspace);

    /// Asks once, then sets the selected clocks or all.
    void askToSet(bool selectedOnly);

private:
    void setUpTable();
    QLayout* buildButtons();
    void tick();
    void showState();
    void showOutcome(const TimeZone& zone);
    void askOnceChecked();

    PlantClocks& clocks_;
    ClocksModel* model_;
    QLabel* now_;
    TimeSourceBox* source_;
    QTableView* table_;
    Banner* summary_;
    QPushButton* setAll_ = nullptr;
    QPushButton* setSelected_ = nullptr;
    /// The devices to ask about as soon as their jumps are known.
    std::vector<int> awaited_;
    QTimer ticking_;
    QTimer checking_;
};

void addClockFeatures(Features& features);

}  // namespace panelside
