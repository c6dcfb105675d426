#include "ui/session/clocks/plant_clocks.h"

#include "core/clocks/clock_section.h"
#include "core/clocks/zone_offset.h"
#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {

bool PlantClocks::Entry::isOnTime(const TimeZone& zone) const {
    // Nothing that these devices switch is finer than a second.
    return check && !check->error && check->weekdayError == 0 &&
           std::chrono::abs(check->offsetFrom(zone)) <= std::chrono::seconds(2);
}

bool PlantClocks::Entry::hasChangedZone() const {
    // One hour is the routine change of daylight saving.
    return sync && sync->after && sync->before.hasTime() && sync->after->hasTime() &&
           zoneHoursIn(sync->after->skew - sync->before.skew) > 1.0;
}

PlantClocks::PlantClocks(Plant& plant) : plant_(plant) {
    followPlant();
    connect(&plant, &Plant::devicesChanged, this, &PlantClocks::followPlant);
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        emit aboutToRelist();
        entries_.clear();
        typed_.reset();
        emit relisted();
    });
}

void PlantClocks::followPlant() {
    std::vector<Entry> entries;
    for (const LiveDevice* device : plant_.devices()) {
        if (hasClock(device->catalog())) {
            const Entry* known = entryOf(device);
            entries.push_back(known != nullptr ? *known : Entry{device->id()});
            connect(device, &LiveDevice::statusChanged, this, &PlantClocks::dropOfflineChecks,
                    Qt::UniqueConnection);
        }
    }
    emit aboutToRelist();
    entries_ = std::move(entries);
    emit relisted();
    emit changed();
}

/// Or the time of a device that is gone would run on from its last check.
void PlantClocks::dropOfflineChecks() {
    for (Entry& entry : entries_) {
        const LiveDevice* device = plant_.device(entry.deviceId);
        if (device != nullptr && device->status().error && entry.check && entry.check->hasTime()) {
            entry.check = ClockCheck{.error = device->status().error};
            emit changed();
        }
    }
}

PlantClocks::Entry* PlantClocks::entryOf(const LiveDevice* device) {
    const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return device != nullptr && entry.deviceId == device->id();
    });
    return found == entries_.end() ? nullptr : &*found;
}

std::string PlantClocks::zoneName() const {
    return readClockZone(plant_.section(kClocksSection)).value_or("");
}

void PlantClocks::setZoneName(const std::string& name) {
    typed_.reset();
    if (name != zoneName()) {
        plant_.setSection(kClocksSection, clockSectionFor(name));
    }
    forgetSyncs();
}

void PlantClocks::setTypedTime(CivilTime time) {
    typed_ = time.time_since_epoch() - systemClock().utcNow().time_since_epoch();
    forgetSyncs();
}

/// "Set" would be untrue of another time than the one that was set.
void PlantClocks::forgetSyncs() {
    for (Entry& entry : entries_) {
        entry.sync.reset();
    }
    emit changed();
}

Result<TimeZone> PlantClocks::zone() const {
    return typed_ ? fixedZone(*typed_) : zoneNamed(zoneName());
}

std::string PlantClocks::zoneToKeep() const {
    return typed_ || !zoneName().empty() ? std::string() : ownZoneName();
}

bool PlantClocks::isChecking() const {
    return std::ranges::any_of(entries_, &Entry::isChecking);
}

bool PlantClocks::isSetting() const {
    return std::any_of(entries_.begin(), entries_.end(), [](const Entry& entry) { return entry.isSetting; });
}

void PlantClocks::checkAll(bool withOffline) {
    for (Entry& entry : entries_) {
        LiveDevice& device = *plant_.device(entry.deviceId);
        if (entry.isChecking || entry.isSetting) {
            continue;
        }
        if (withOffline) {
            entry.sync.reset();
        }
        if (withOffline || !entry.check || device.status().state != DeviceStatus::State::Offline) {
            entry.isChecking = true;
            check(device);
        } else {
            entry.check = ClockCheck{.error = device.status().error};
        }
    }
    emit changed();
}

void PlantClocks::check(LiveDevice& device) {
    using Found = std::pair<ClockCheck, std::optional<ClockSetting>>;
    device.read(
        this,
        [](Driver& driver, const Progress&) -> Result<Found> {
            return Found(checkClock(driver), lastClockSetting(driver));
        },
        [this, asked = QPointer(&device)](const Result<Found>& found) {
            if (Entry* entry = entryOf(asked)) {
                entry->isChecking = false;
                std::tie(entry->check, entry->lastSet) =
                    found ? *found : Found({.error = found.error()}, entry->lastSet);
                emit changed();
            }
        });
}

Status PlantClocks::set(const std::vector<int>& deviceIds) {
    if (const std::string kept = zoneToKeep(); !kept.empty()) {
        setZoneName(kept);
    }
    return zone().map([&](const TimeZone& wanted) {
        for (Entry& entry : entries_) {
            if (entry.isSetting) {
                continue;
            }
            entry.sync.reset();
            if (std::count(deviceIds.begin(), deviceIds.end(), entry.deviceId) > 0) {
                entry.isSetting = true;
                set(*plant_.device(entry.deviceId), wanted);
            }
        }
        emit changed();
    });
}

void PlantClocks::set(LiveDevice& device, const TimeZone& zone) {
    using Done = std::pair<ClockSync, std::optional<ClockSetting>>;
    device.write(
        this,
        [zone](Driver& driver, const Progress&) -> Result<Done> {
            const ClockSync sync = syncClock(driver, zone);
            return Done(sync, lastClockSetting(driver));
        },
        [this, asked = QPointer(&device)](const Result<Done>& done) {
            Entry* entry = entryOf(asked);
            if (entry == nullptr) {
                return;
            }
            const ClockSync sync =
                done ? done->first : ClockSync{{.error = done.error()}, Outcome::NotWritten, done.error()};
            entry->isSetting = false;
            entry->sync = sync;
            entry->check = sync.after.value_or(sync.before);
            entry->lastSet = done ? done->second : entry->lastSet;
            if (sync.report) {
                asked->noteChanges(*sync.report);
            }
            emit changed();
        });
}

}  // namespace panelside
