#include "ui/session/fleet/fleet_write.h"

#include "core/changes/changes.h"
#include "core/drivers/errors.h"
#include "core/scan/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {

FleetWrite::FleetWrite(Plant& plant, std::vector<DeviceJob> jobs, QObject* parent)
    : QObject(parent), plant_(plant) {
    for (DeviceJob& job : jobs) {
        if (const LiveDevice* device = plant.device(job.deviceId)) {
            entries_.push_back({std::move(job), device->name(), device->config().linkId, Stage::Unplanned});
        }
    }
}

int FleetWrite::count(Stage stage) const {
    return static_cast<int>(std::ranges::count_if(
        entries_, [&](const Entry& entry) { return entry.isIncluded && entry.stage == stage; }));
}

bool FleetWrite::needsConsent() const {
    return std::ranges::any_of(
        entries_, [](const Entry& entry) { return entry.isDue() && entry.report.plan.needsConsent(); });
}

void FleetWrite::enter(int index, Stage stage) {
    entries_[index].stage = stage;
    emit entryChanged(index);
    if (entries_[index].succeeded()) {
        emit deviceSettled(entries_[index].job.deviceId);
    }
}

void FleetWrite::plan() {
    for (int index = 0; index < std::ssize(entries_); ++index) {
        Entry& entry = entries_[index];
        LiveDevice* device = plant_.device(entry.job.deviceId);
        // An answer that was given for all devices of the type outdates the plans made before it.
        const CatalogPtr& planned = entry.report.plan.catalog;
        const bool isOutdated = (entry.stage == Stage::Ready || entry.stage == Stage::NothingToDo) &&
                                device != nullptr && planned &&
                                planned->config().settings != device->config().settings;
        if (entry.stage != Stage::Unplanned && !isOutdated) {
            continue;
        }
        entry.report = {};
        enter(index, Stage::Planning);
        if (device != nullptr) {
            device->read(this, entry.job.planner,
                         [this, index](const Result<Plan>& fresh) { takePlan(index, fresh); });
        } else {
            takePlan(index, fail(errc::kDeviceRemoved));
        }
    }
}

void FleetWrite::takePlan(int index, const Result<Plan>& plan) {
    Entry& entry = entries_[index];
    const LiveDevice* device = plant_.device(entry.job.deviceId);
    if (device != nullptr && device->isTypeInDoubt()) {
        entry.report.error = Error(errc::kTypeUnconfirmed).because(*device->status().mismatch);
    } else if (!plan) {
        entry.report.error = plan.error();
    } else {
        entry.report.plan = *plan;
    }
    enter(index, entry.report.error                ? Stage::Unplanned
                 : entry.report.plan.steps.empty() ? Stage::NothingToDo
                                                   : Stage::Ready);
}

void FleetWrite::setIncluded(int index, bool included) {
    if (std::exchange(entries_[index].isIncluded, included) != included) {
        emit entryChanged(index);
    }
}

void FleetWrite::write(Consent consent) {
    consent_ = consent;
    for (int index = 0; index < std::ssize(entries_); ++index) {
        if (entries_[index].isDue()) {
            enter(index, Stage::Waiting);
        }
    }
    writeNext();
}

void FleetWrite::writeNext() {
    for (int index = 0; index < std::ssize(entries_); ++index) {
        Entry& entry = entries_[index];
        const auto holdsLink = [&](const Entry& other) {
            return other.stage == Stage::Writing && other.linkId == entry.linkId;
        };
        if (entry.stage != Stage::Waiting || std::ranges::any_of(entries_, holdsLink)) {
            continue;
        }
        LiveDevice* device = plant_.device(entry.job.deviceId);
        if (device == nullptr) {
            entry.report.error = Error(errc::kDeviceRemoved);
            enter(index, Stage::Finished);
            continue;
        }
        entry.ticket =
            device->apply(entry.report.plan, consent_, this,
                          [this, index](const Result<ChangeReport>& report) { takeReport(index, report); });
        entry.ticket.onProgress([this, index](int done, int /*total*/) {
            entries_[index].stepsDone = static_cast<std::size_t>(done);
            emit entryChanged(index);
        });
        enter(index, Stage::Writing);
    }
}

void FleetWrite::takeReport(int index, const Result<ChangeReport>& report) {
    Entry& entry = entries_[index];
    if (report) {
        entry.report = *report;
    } else {
        entry.report.error = report.error();
        entry.report.results.resize(entry.report.plan.steps.size());
    }
    entry.stepsDone = entry.report.plan.steps.size();
    enter(index, Stage::Finished);
    writeNext();
}

void FleetWrite::cancel() {
    for (int index = 0; index < std::ssize(entries_); ++index) {
        if (entries_[index].stage == Stage::Writing) {
            entries_[index].ticket.cancel();
        } else if (entries_[index].stage == Stage::Waiting) {
            enter(index, Stage::NotTried);
        }
    }
}

}  // namespace panelside
