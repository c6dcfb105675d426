#pragma once

#include <QDialog>

#include "core/backups/backup.h"

class QCheckBox;
class QProgressBar;
class QTableView;

namespace panelside {

class Banner;
class LiveDevice;
class PreparedModel;

/// All that waits to be written to a device. At the desk it takes values from a backup; at the panel it
/// compares them with the device, and leads to the review.
class PreparedDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens it without waiting. It deletes itself when closed.
    PreparedDialog(QWidget* parent, LiveDevice& device);

private:
    void arrange();
    void compare();
    void showState();
    void openBackup(const QString& path);
    void askWhichDevice(const Backup& backup, const Error& none);
    void take(const DeviceBackup& saved);
    void discardSelected();

    LiveDevice& device_;
    PreparedModel* model_;
    /// The context of the job that is reading, if any: its end cancels that.
    std::unique_ptr<QObject> reading_;
    /// How the last comparison ended; nothing before the first.
    std::optional<Status> compared_;
    bool wasOnline_ = false;

    QTableView* table_;
    Banner* status_;
    Banner* taken_;
    QProgressBar* progress_;
    QCheckBox* differencesOnly_;
    QPushButton* discard_ = nullptr;
    QPushButton* again_ = nullptr;
    QPushButton* review_ = nullptr;
};

}  // namespace panelside
