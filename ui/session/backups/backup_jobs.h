#pragma once

#include "core/backups/backup.h"
#include "ui/session/job_ticket.h"

namespace panelside {

class LiveDevice;

using DeviceBackups = std::vector<Result<DeviceBackup>>;

/// Reads several devices at once, each on its link's thread.
class BackupJobs : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Abandons an earlier run. `extras`, if given, adds points to each device's own.
    void start(const std::vector<LiveDevice*>& devices, Points (*extras)(const Catalog&) = nullptr);
    /// Nothing more is signalled.
    void cancel();
    bool isRunning() const { return run_ != nullptr; }
    /// In the order of the devices.
    const DeviceBackups& results() const { return results_; }

signals:
    /// It never goes back, though a device's job may have several stages.
    void progressed(int percent);
    void deviceFinished(int index);
    void finished();

private:
    void advance(std::size_t index, int percent);
    void take(std::size_t index, Result<DeviceBackup> result);

    /// The jobs' context: its end cancels them.
    std::unique_ptr<QObject> run_;
    DeviceBackups results_;
    std::vector<int> percents_;
    std::size_t pending_ = 0;
};

}  // namespace panelside
