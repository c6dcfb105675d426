#pragma once

#include <QDialog>

#include "ui/session/backups/backup_jobs.h"

class QCheckBox;
class QProgressBar;
class QTreeWidget;

namespace panelside {

class Banner;
class Plant;
class Workspace;

/// Backs up one device, several, or the whole plant, into one file.
class BackupDialog : public QDialog {
    Q_OBJECT

public:
    explicit BackupDialog(Workspace& workspace);

    /// While it is reading, this only cancels that.
    void reject() override;

private:
    std::vector<LiveDevice*> chosenDevices() const;
    void followState();
    void askForFile();
    void start(const QString& path);
    void showDevice(int index);
    void save();

    Plant& plant_;
    BackupJobs jobs_;
    QString path_;
    QCheckBox* all_;
    QTreeWidget* devices_;
    Banner* status_;
    QProgressBar* progress_;
    QPushButton* start_;
    QPushButton* close_;
};

}  // namespace panelside
