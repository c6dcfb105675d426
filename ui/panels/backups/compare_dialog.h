#pragma once

#include <QDialog>

#include "core/backups/compare.h"
#include "ui/session/job_ticket.h"

class QProgressBar;
class QTableView;

namespace panelside {

class Banner;
class ComparisonModel;
class Plant;
class SidePicker;
class Workspace;

/// Compares any two of backups and devices, and restores or clones the ticked differences through review.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    explicit CompareDialog(Workspace& workspace);

    /// While it is reading, this only cancels that.
    void reject() override;

private:
    void arrange();
    void compare();
    void compareWith(const Result<DeviceBackup>& source);
    void follow(const JobTicket& ticket);
    void endReading();
    void showComparison(Result<Comparison> comparison);
    void showWaiting();
    void askQuestion();
    void followTicks();
    void takeOverTags();
    void restore();

    Plant& plant_;
    ComparisonModel* model_;
    /// The context of the jobs that are reading, if any: its end cancels them.
    std::unique_ptr<QObject> reading_;
    QString oldValuesPath_;

    SidePicker* source_;
    SidePicker* target_;
    QTableView* table_;
    Banner* status_;
    Banner* waiting_;
    Banner* tags_;
    Banner* oldValues_;
    QProgressBar* progress_;
    QPushButton* again_ = nullptr;
    QPushButton* tickAll_ = nullptr;
    QPushButton* tickNone_ = nullptr;
    QPushButton* restore_ = nullptr;
    QPushButton* close_ = nullptr;
};

}  // namespace panelside
