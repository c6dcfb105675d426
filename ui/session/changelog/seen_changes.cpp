#include "ui/session/changelog/seen_changes.h"

#include "ui/session/changelog/plant_log.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"

namespace panelside {
namespace {

/// `shared` holds the writes of the command line that named no project.
Result<std::vector<JournalEntry>> logUnexplained(ChangeLog& log, ChangeLog& shared,
                                                 const JournalEntry& device,
                                                 const std::vector<SeenChange>& changes) {
    const UtcTime since = std::ranges::min(changes, {}, [](const SeenChange& change) {
                              return change.before.time;
                          }).before.time;
    auto writes = log.list({.from = since});
    if (!writes) {
        return fail(writes.error());
    }
    const auto outside =
        shared.list({.from = since, .withForeign = true}).value_or(std::vector<ChangeRecord>());
    writes->insert(writes->end(), outside.begin(), outside.end());
    std::ranges::stable_sort(*writes, std::greater(),
                             [](const ChangeRecord& write) { return write.entry.time; });
    std::vector<JournalEntry> entries;
    for (const SeenChange& change : changes) {
        if (const auto entry = entryForSeen(change, device, *writes)) {
            entries.push_back(*entry);
        }
    }
    const auto origin = changes.front().isTuned ? kSeenAfterTuning : kSeenAtDevice;
    return (entries.empty() ? Status() : log.noteSeen(entries, origin)).map([&] { return entries; });
}

}  // namespace

SeenChanges::SeenChanges(Plant& plant) : plant_(plant) {
    logger_.setMaxThreadCount(1);
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        logger_.waitForDone();
        watched_.clear();
        ++project_;
    });
    connect(&plant, &Plant::aboutToRemove, this,
            [this](const LiveDevice* device) { watched_.erase(device->id()); });
    connect(&plant, &Plant::devicesChanged, this, &SeenChanges::followDevices);
    followDevices();
}

SeenChanges::~SeenChanges() {
    logger_.waitForDone();
}

void SeenChanges::followDevices() {
    for (LiveDevice* device : plant_.devices()) {
        const DeviceConfig& now = device->config();
        if (const auto known = watched_.find(now.id); known != watched_.end()) {
            const DeviceConfig& before = known->second.config;
            if (before.linkId != now.linkId || before.unit != now.unit || before.settings != now.settings) {
                watched_.erase(known);
            }
        }
        watch(*device,
              watched_.try_emplace(now.id, Watched{now, SettingWatch(device->catalog())}).first->second);
    }
}

void SeenChanges::watch(LiveDevice& device, Watched& watched) {
    watched.context = std::make_unique<QObject>();
    // There the other master's writes are heard, and marked as its own.
    if (device.link().listenOnly) {
        return;
    }
    // A crowded line gives no more of its time to this than one with four devices.
    const auto share = std::max<std::ptrdiff_t>(std::ssize(plant_.devicesOn(device.config().linkId)), 4);
    QObject* context = watched.context.get();
    (new PointWatch(device, std::chrono::seconds(15 * share), context))
        ->setPoints(settingsBehindKeys(device.catalog()));
    if (device.config().type == "p900x" && device.isAnswered("tail-addresses")) {
        (new PointWatch(device, std::chrono::seconds(20), context))->setPoints({"AT"});
    }
    watched.awaited = new PointWatch(device, std::chrono::seconds(2), context);
    watched.awaited->setPoints(watched.settings.awaited());
    connect(&device, &LiveDevice::readingsArrived, context,
            [this, &device, &watched](const Readings& readings) {
                if (device.isTypeInDoubt()) {
                    return;
                }
                std::vector<SeenChange> changes = watched.settings.take(readings);
                watched.awaited->setPoints(watched.settings.awaited());
                const auto tuned = std::stable_partition(
                    changes.begin(), changes.end(), [](const SeenChange& change) { return !change.isTuned; });
                log(device, {changes.begin(), tuned});
                log(device, {tuned, changes.end()});
            });
}

void SeenChanges::log(const LiveDevice& device, std::vector<SeenChange> changes) {
    if (changes.empty()) {
        return;
    }
    const JournalEntry named{.deviceId = device.id(),
                             .deviceName = device.config().name,
                             .deviceType = device.config().type,
                             .endpoint = device.link().endpoint(),
                             .unit = device.config().unit};
    logger_.start([this, named, project = project_, own = plant_.part<PlantLog>().log(),
                   shared = plant_.services().openChangeLog({}), changes = std::move(changes)] {
        QMetaObject::invokeMethod(
            this,
            [this, project, isTuned = changes.front().isTuned,
             logged = logUnexplained(*own, *shared, named, changes)] {
                if (!logged) {
                    emit logFailed(logged.error());
                } else if (project == project_) {
                    showLogged(*logged, isTuned);
                }
            },
            Qt::QueuedConnection);
    });
}

void SeenChanges::showLogged(const std::vector<JournalEntry>& entries, bool isTuned) {
    if (isTuned && !entries.empty() && watched_.contains(entries.front().deviceId)) {
        watched_.at(entries.front().deviceId).tuning = entries;
        emit tuningChanged();
    }
}

std::vector<JournalEntry> SeenChanges::tuningOf(int deviceId) const {
    return watched_.contains(deviceId) ? watched_.at(deviceId).tuning : std::vector<JournalEntry>();
}

void SeenChanges::dismissTuning(int deviceId) {
    if (watched_.contains(deviceId)) {
        watched_.at(deviceId).tuning.clear();
        emit tuningChanged();
    }
}

}  // namespace panelside
