#pragma once

#include <QDialog>

#include "core/fleet/plant_pairs.h"

class QLabel;
class QProgressBar;
class QTreeWidget;

namespace panelside {

class Banner;
class Plant;
class Workspace;

/// Compares every device with its part of one backup, and restores the settings that differ through one
/// review.
class PlantCompareDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts at once with the plant's last backup, if there is one.
    explicit PlantCompareDialog(Workspace& workspace);

private:
    void askForFile();
    void compare();
    void showDevice(std::size_t index, Result<Comparison> comparison);
    void showState();
    std::vector<std::string> restorable(std::size_t index) const;
    void restore();

    Plant& plant_;
    QString path_;
    std::vector<PlantPair> pairs_;
    /// One for each pair; nothing while it is being read.
    std::vector<std::optional<Result<Comparison>>> results_;
    /// The context of the jobs that are reading: its end cancels them.
    std::unique_ptr<QObject> reading_;

    QLabel* file_;
    QTreeWidget* tree_;
    Banner* status_;
    Banner* oldValues_;
    QProgressBar* progress_;
    QPushButton* again_;
    QPushButton* restore_;
};

}  // namespace panelside
