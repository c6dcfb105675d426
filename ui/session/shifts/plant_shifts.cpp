#include "ui/session/shifts/plant_shifts.h"

#include <QDir>

#include "core/clocks/clock_section.h"
#include "core/drivers/errors.h"
#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/shifts/project_shifts.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

PlantShifts::PlantShifts(Plant& plant) : plant_(plant), calendar_(calendarOf(plant.project())) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        watches_.reset();
        listed_.clear();
    });
    connect(&plant, &Plant::devicesChanged, this, &PlantShifts::followProject);
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == kShiftsSection || name == kClocksSection) {
            followProject();
        }
    });
    followProject();
}

Status PlantShifts::setSettings(const ShiftSettings& settings) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    return checkShifts(settings.shifts)
        .and_then([&] { return findZone(settings.zone); })
        .map([&](const QTimeZone&) { plant_.setSection(kShiftsSection, shiftSettingsJson(settings)); });
}

const Counter* PlantShifts::counter(const SeriesKey& key) const {
    const auto found = counters_.find(key);
    return found == counters_.end() ? nullptr : &found->second;
}

Status PlantShifts::setCounted(const LiveDevice& device, const Points& points, bool counted) {
    ShiftSettings settings = settings_;
    for (const PointPtr& point : points) {
        settings.counted[{device.id(), point->name}] = counted;
    }
    return setSettings(settings);
}

void PlantShifts::followProject() {
    settings_ = shiftSettingsOf(plant_.project());
    calendar_ = calendarOf(plant_.project());
    watches_ = std::make_unique<QObject>();
    for (LiveDevice* device : plant_.devices()) {
        watchList(*device);
    }
    recordCounters();
    emit changed();
}

void PlantShifts::watchList(LiveDevice& device) {
    const std::string list = counterListOf(device.catalog());
    if (list.empty()) {
        return;
    }
    (new PointWatch(device, std::chrono::seconds(30), watches_.get()))->setPoints({list});
    connect(
        &device, &LiveDevice::readingsArrived, watches_.get(),
        [this, list, id = device.id()](const Readings& all) {
            for (const Reading& reading : all) {
                if (reading.good() && reading.point->name == list && listedCounters(reading) != listed_[id]) {
                    listed_[id] = listedCounters(reading);
                    // Not while the device is still handing out these readings.
                    QMetaObject::invokeMethod(this, &PlantShifts::recordCounters, Qt::QueuedConnection);
                }
            }
        });
}

void PlantShifts::recordCounters() {
    counters_.clear();
    std::map<SeriesKey, Millis> periods;
    for (const LiveDevice* device : plant_.devices()) {
        const std::vector<Counter> own = countersOf(device->catalog(), settings_, listed_[device->id()]);
        // Many counters that each take a request are read more slowly, or they would fill a serial line.
        const auto requests = std::ranges::count_if(own, [](const Counter& counter) {
            return counter.point->alone || !counter.point->space.empty();
        });
        const Millis period = kCounterPeriod * (1 + requests / 10);
        for (const Counter& counter : own) {
            counters_[counter.key] = counter;
            periods[counter.key] = period;
            if (counter.target) {
                periods[*counter.target] = kCounterTargetPeriod;
            }
        }
    }
    plant_.part<Recorder>().recordAlso("counters", std::move(periods));
}

QString shiftReportFolder(const Plant& plant) {
    const QFileInfo project(plant.path());
    return plant.path().isEmpty() ? plant.services().dataFolder + "/reports"
                                  : project.absoluteDir().filePath(project.completeBaseName() + " reports");
}

}  // namespace panelside
