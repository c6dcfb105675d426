#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/session/changelog/plant_log.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTableView;

namespace panelside {

class Banner;
class ChangeLogModel;
struct Features;

/// The change log: filter, export, and revert a setting through review.
class ChangesPage : public QWidget {
    Q_OBJECT

public:
    explicit ChangesPage(Plant& plant);

private:
    QLayout* makeFilters();
    ChangeFilter filter() const;
    void listDevices();
    void refresh();
    void showRecords(const PlantLog::Records& records);
    void followSelection();
    /// The edit that reverts the selected entry, or why there is none. Nothing without a selection.
    std::optional<Result<Edit>> selectedRevert() const;
    void revert();
    void exportTo(const QString& path);

    Plant& plant_;
    ChangeLogModel* model_;
    QComboBox* device_;
    QComboBox* period_;
    QLineEdit* search_;
    QCheckBox* problems_;
    QCheckBox* foreign_;
    QTableView* table_;
    Banner* status_;
    Banner* exported_;
    QLabel* details_;
    QPushButton* revert_;
    QPushButton* export_;
    /// The command line may be writing to the same log.
    QTimer poll_;
};

void addChangeLogFeatures(Features& features);

}  // namespace panelside
