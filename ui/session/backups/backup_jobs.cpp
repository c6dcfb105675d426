#include "ui/session/backups/backup_jobs.h"

#include <numeric>

#include "core/changes/errors.h"
#include "core/drivers/driver.h"
#include "ui/session/live_device.h"

namespace panelside {

void BackupJobs::start(const std::vector<LiveDevice*>& devices, Points (*extras)(const Catalog&)) {
    run_ = std::make_unique<QObject>();
    results_.assign(devices.size(), fail(errc::kCancelled));
    percents_.assign(devices.size(), 0);
    pending_ = devices.size();
    for (std::size_t i = 0; i < devices.size(); ++i) {
        const auto work = [extras](Driver& driver, const Progress& progress) {
            return takeBackup(driver, extras != nullptr ? extras(driver.catalog()) : Points(), progress);
        };
        devices[i]
            ->read(run_.get(), work, [this, i](Result<DeviceBackup> result) { take(i, std::move(result)); })
            .onProgress([this, i](int done, int total) { advance(i, 100 * done / std::max(total, 1)); });
    }
}

void BackupJobs::cancel() {
    run_.reset();
}

void BackupJobs::advance(std::size_t index, int percent) {
    percents_[index] = std::max(percents_[index], percent);
    emit progressed(std::accumulate(percents_.begin(), percents_.end(), 0) /
                    static_cast<int>(percents_.size()));
}

void BackupJobs::take(std::size_t index, Result<DeviceBackup> result) {
    results_[index] = std::move(result);
    advance(index, 100);
    emit deviceFinished(static_cast<int>(index));
    if (--pending_ == 0) {
        run_.reset();
        emit finished();
    }
}

}  // namespace panelside
