#include "ui/session/runs/plant_runs.h"

#include <QFile>

#include "core/runs/demo_runs.h"
#include "core/runs/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

PlantRuns::PlantRuns(Plant& plant) : plant_(plant), recorder_(plant.part<Recorder>()) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        watches_.reset();
        followers_.clear();
        log_ = {};
        status_ = fail(errc::kRunsNotRead);
    });
    connect(&plant, &Plant::replaced, this, &PlantRuns::open);
    connect(&plant, &Plant::aboutToRemove, this, [this](const LiveDevice* device) {
        if (const Run* run = underWay(device->id())) {
            Run ended = *run;
            ended.end = std::max(systemClock().utcNow(), run->start + Millis(1));
            ended.tie = Run::Tie::None;
            save(ended);
        }
    });
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == kRunsSection) {
            followProject();
        }
    });
    connect(&recorder_, &Recorder::settingsChanged, this, &PlantRuns::followProject);
    connect(&recorder_, &Recorder::stored, this, &PlantRuns::readLog);
    open();
}

void PlantRuns::open() {
    connect(&recorder_.file(), &HistoryFile::seriesRetired, this, [this](const HistoryEvent& retired) {
        for (Run& run : log_.runs) {
            followRetirement(run, retired);
        }
        emit changed();
    });
    status_ = fail(errc::kRunsNotRead);
    awaitsDemo_ = false;
    followProject();
    if (plant_.isDemo()) {
        recordDemo();
    }
    readLog();
}

void PlantRuns::recordDemo() {
    // Before the demo's day.
    const UtcTime end = systemClock().utcNow() - std::chrono::hours(24);
    auto pattern = newRun(settings_.empty() ? 0 : settings_.begin()->first, Run::Origin::Program, end);
    if (!pattern) {
        return;
    }
    pattern->details = {.name = tr("Lid cure").toStdString(), .operatorName = "07"};
    DemoRuns demo = demoRuns(*pattern, end);
    const QString remarks[] = {
        tr("Approved sample. (Simulated)"), tr("Door opened during the soak. (Simulated)"),
        tr("Cable pulled during the soak. (Simulated)"), tr("Heavy load. (Simulated)")};
    for (Run& run : demo.runs) {
        run.details.remark = remarks[run.number - 1].toStdString();
        demo.history.events.push_back(eventOfRun(run));
    }
    awaitsDemo_ = true;
    recorder_.file().change(
        [batch = std::move(demo.history)](History& history) { return history.append(batch); });
}

/// Tried again whenever something is stored, since the file may be out of reach for a while.
void PlantRuns::readLog() {
    if (status_) {
        return;
    }
    HistoryFile& file = recorder_.file();
    Result<RunLog> read;
    if (History* history = file.reader()) {
        read = readRunLog(*history);
    } else if (QFile::exists(file.path())) {
        read = fail(file.problem().value_or(errc::kRunsNotRead));
    }
    if (read && awaitsDemo_ && read->runs.empty()) {
        return;
    }
    const Status before = std::exchange(status_, read.map([this](const RunLog& log) { log_ = log; }));
    if (status_) {
        followProject();
    } else if (status_.error().id != before.error().id) {
        emit changed();
    }
}

RunSetup PlantRuns::setupOf(int device) const {
    if (const auto own = settings_.find(device); own != settings_.end()) {
        return own->second;
    }
    const LiveDevice* live = plant_.device(device);
    RunSetup setup = live != nullptr ? usualRunSetup(live->config().type) : RunSetup();
    if (!penPeriods_.contains({device, setup.setpoint})) {
        setup.setpoint.clear();
    }
    for (const TrendPage& page : recorder_.settings().pages) {
        for (const PenConfig& pen : page.pens) {
            if (live != nullptr && pen.device == device && setup.measurement.empty()) {
                const PointPtr point = live->catalog().find(pen.point).value_or(nullptr);
                setup.measurement = point && point->type != ValueType::Bit ? point->name : "";
            }
        }
    }
    return setup;
}

void PlantRuns::followProject() {
    // The project checked its sections when it was opened.
    settings_ = parseRunSettings(plant_.section(kRunsSection)).value_or(RunSettings());
    penPeriods_ = recorder_.settings().periods();
    watches_ = std::make_unique<QObject>();
    auto before = std::exchange(followers_, {});
    for (LiveDevice* device : status_ ? plant_.devices() : std::vector<LiveDevice*>()) {
        const int id = device->id();
        const RunSetup setup = setupOf(id);
        // A controller that nobody records is not asked.
        if (setup.running.empty() ||
            !(settings_.contains(id) || penPeriods_.contains({id, setup.measurement}))) {
            continue;
        }
        if (!followers_.insert(before.extract(id)).inserted) {
            const Run* current = currentOf(id);
            History* history = current != nullptr ? recorder_.file().reader() : nullptr;
            followers_[id] = ProgramFollower(
                history != nullptr ? lastRecordedSince(*history, *current).value_or(std::nullopt)
                                   : std::nullopt);
        }
        (new PointWatch(*device, kProgramPeriod, watches_.get()))->setPoints({setup.running});
        connect(device, &LiveDevice::readingsArrived, watches_.get(),
                [this, device, name = setup.running](const Readings& readings) {
                    const auto isOfProgram = [&](const Reading& one) {
                        return sameName(one.point->name, name);
                    };
                    // Not one that a long job hands in late.
                    const Reading* latest = device->liveReading(name);
                    if (latest != nullptr && !device->isTypeInDoubt() &&
                        std::ranges::any_of(readings, isOfProgram)) {
                        followProgram(device->id(), *latest);
                    }
                });
    }
    recordMeasurements();
    emit changed();
}

void PlantRuns::recordMeasurements() {
    std::map<SeriesKey, Millis> periods;
    for (const LiveDevice* device : plant_.devices()) {
        if (settings_.contains(device->id()) || underWay(device->id()) != nullptr) {
            const RunSetup setup = setupOf(device->id());
            for (const std::string& point : {setup.measurement, setup.setpoint}) {
                if (!point.empty() && !penPeriods_.contains({device->id(), point})) {
                    periods[{device->id(), point}] = PenConfig().period;
                }
            }
        }
    }
    recorder_.recordAlso("runs", std::move(periods));
}

void PlantRuns::followProgram(int device, const Reading& reading) {
    const auto state = reading.number();
    if (!state) {
        return;
    }
    const auto outcome = followers_[device].note(currentOf(device), reading.time, *state != 0);
    if (outcome.changed) {
        save(*outcome.changed);
    }
    if (!outcome.startsRun) {
        return;
    }
    if (auto run = newRun(device, Run::Origin::Program, reading.time)) {
        run->tie = Run::Tie::Running;
        run->earliestStart = outcome.earliestStart;
        save(*run);
    }
}

const Run* PlantRuns::currentOf(int device) const {
    const auto found = std::find_if(log_.runs.rbegin(), log_.runs.rend(), [&](const Run& run) {
        return run.device == device && (!run.end || run.tie == Run::Tie::Running);
    });
    return found == log_.runs.rend() ? nullptr : &*found;
}

const Run* PlantRuns::underWay(int device) const {
    const Run* run = currentOf(device);
    return run != nullptr && !run->end ? run : nullptr;
}

Result<Run> PlantRuns::newRun(int device, Run::Origin origin, UtcTime start) const {
    const LiveDevice* live = plant_.device(device);
    const RunSetup setup = setupOf(device);
    const PenInfo pen = recorder_.pensOf({.device = device, .pens = {{device, setup.measurement}}}).front();
    if (live == nullptr || !pen.point) {
        return fail(errc::kNoRunMeasurement, {{"device", live != nullptr ? live->config().name : ""}});
    }
    const auto period = penPeriods_.find(pen.key());
    return Run{.number = log_.lastNumber + 1,
               .device = device,
               .deviceName = live->config().name,
               .origin = origin,
               .start = start,
               .measurement = setup.measurement,
               .setpoint = setup.setpoint,
               .unit = pen.unit.toStdString(),
               .decimals = pen.decimals,
               .period = period != penPeriods_.end() ? period->second : pen.config.period,
               .criteria = setup.criteria};
}

void PlantRuns::save(const Run& run) {
    std::erase_if(log_.runs, [&](const Run& old) { return old.number == run.number; });
    log_.runs.insert(std::ranges::upper_bound(log_.runs, run.start, {}, &Run::start), run);
    log_.lastNumber = std::max(log_.lastNumber, run.number);
    recorder_.file().log({eventOfRun(run)});
    // Not while a device is handing out its readings.
    QMetaObject::invokeMethod(this, &PlantRuns::recordMeasurements, Qt::QueuedConnection);
    emit changed();
}

}  // namespace panelside
