#include "ui/session/trends/recorder.h"

#include <QUuid>

#include "core/drivers/errors.h"
#include "core/runs/run_log.h"
#include "core/trends/demo_history.h"
#include "core/trends/errors.h"
#include "core/trends/statistics.h"
#include "core/trends/write_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/text/recording/errors.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

std::map<int, std::vector<PenConfig>> ownPensOf(const Plant& plant) {
    std::map<int, std::vector<PenConfig>> byDevice;
    for (const LiveDevice* device : plant.devices()) {
        std::vector<PenConfig>& pens = byDevice[device->id()];
        for (const TrendPen& pen : device->catalog().profile().trend) {
            pens.push_back({.device = device->id(), .point = pen.point, .secondAxis = pen.secondAxis});
        }
    }
    return byDevice;
}

/// A single-precision 0.1 is stored as 0.1, and so exported as that and not as 0.100000001490116.
Sample sampleOf(const Reading& reading) {
    const auto number = reading.number();
    if (!number) {
        return Sample::gap(reading.time);
    }
    const bool isSingle = reading.point->type == ValueType::F32 && std::isfinite(*number);
    return {reading.time, isSingle ? QString::fromStdString(reading.text()).toDouble() : *number};
}

}  // namespace

Recorder::Recorder(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        stopFor(recording::kClosed);
        watches_.reset();
        cadences_.clear();
        alsoRecorded_.clear();
    });
    connect(&plant, &Plant::replaced, this, &Recorder::openHistory);
    connect(&plant, &Plant::devicesChanged, this, &Recorder::followProject);
    connect(&plant, &Plant::moved, this, &Recorder::moveBesideProject);
    connect(&plant, &Plant::changesApplied, this, &Recorder::markWrites);
    connect(&retention_, &QTimer::timeout, this, &Recorder::applyRetention);
    retention_.start(std::chrono::hours(1));
    connect(&tick_, &QTimer::timeout, this, [this] { log_->noteTime(systemClock().utcNow()); });
    tick_.start(std::chrono::seconds(1));
    openHistory();
}

Recorder::~Recorder() {
    stopFor(recording::kClosed);
}

void Recorder::stopFor(const char* reason) {
    log_->stop(systemClock().utcNow(), reason);
}

Recorder::Activity Recorder::activity() const {
    if (cadences_.empty()) {
        return Activity::NoPens;
    }
    if (const auto problem = file_->problem(); problem && problem->is(errc::kNotRecording)) {
        return Activity::Failing;
    }
    const bool isAnyThere = std::ranges::any_of(cadences_, [this](const auto& entry) {
        const LiveDevice* device = plant_.device(entry.first.device);
        return device != nullptr && device->status().state != DeviceStatus::State::Offline;
    });
    return isAnyThere ? Activity::Recording : Activity::NoValues;
}

Status Recorder::setSettings(const TrendSettings& settings) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    const std::string json = trendSettingsJson(settings);
    // What the project could not open again must not get into it.
    return parseTrendSettings(json).map([&](const TrendSettings& checked) {
        const bool retentionChanged = checked.keepDays != settings_.keepDays;
        plant_.setSection(kTrendsSection, json);
        followProject();
        if (retentionChanged) {
            applyRetention();
        }
    });
}

Result<std::string> Recorder::checkPageName(const QString& name, int page) const {
    bool taken = name.trimmed().isEmpty();
    for (int other = 0; other < std::ssize(settings_.pages); ++other) {
        taken = taken || (other != page && titleOf(settings_.pages[other]) == name.trimmed());
    }
    return taken ? Result<std::string>(fail(errc::kBadPageName)) : name.trimmed().toStdString();
}

QString Recorder::titleOf(const TrendPage& page) const {
    const LiveDevice* device = plant_.device(page.device);
    if (page.name.empty()) {
        return device != nullptr ? device->name() : tr("Trend");
    }
    return QString::fromStdString(page.name);
}

std::vector<PenInfo> Recorder::pensOf(const TrendPage& page) const {
    return describePens(page, [this](int id) {
        const LiveDevice* device = plant_.device(id);
        return device != nullptr ? &device->catalog() : nullptr;
    });
}

void Recorder::moveBesideProject() {
    file_->moveTo(historyPathFor(plant_.path()));
}

void Recorder::addNote(UtcTime time, const QString& text) {
    file_->mark({time, Mark::Kind::Note, 0, text.toStdString()});
}

void Recorder::openHistory() {
    log_.reset();
    file_.reset();
    demoFolder_ = plant_.isDemo() ? std::make_unique<QTemporaryDir>() : nullptr;
    const bool unsaved = plant_.path().isEmpty();
    const QString folder = demoFolder_ && demoFolder_->isValid() ? demoFolder_->path()
                                                                 : plant_.services().dataFolder + "/unsaved";
    const QString name = QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss-") +
                         QUuid::createUuid().toString(QUuid::Id128).left(8);
    file_ = std::make_unique<HistoryFile>(
        plant_.services().openHistory,
        unsaved ? folder + '/' + name + ".history" : historyPathFor(plant_.path()), unsaved);
    log_ = std::make_unique<RecordingLog>(*file_, plant_.services());
    log_->onStall = [this] {
        for (const LiveDevice* device : plant_.devices()) {
            interrupt(device->id());
        }
    };
    connect(file_.get(), &HistoryFile::stored, this, [this] { log_->noteStoring(); });
    connect(file_.get(), &HistoryFile::stored, this, &Recorder::stored);
    connect(file_.get(), &HistoryFile::edited, this, &Recorder::historyEdited);
    followProject();
    if (plant_.isDemo()) {
        recordDemoDay();
    }
    applyRetention();
}

void Recorder::recordDemoDay() {
    constexpr double demoSetpoint = 100;
    for (const auto& [device, pens] : ownPensOf(plant_)) {
        if (pens.size() == 3) {
            const DemoOven oven{pens[0].key(), pens[1].key(), pens[2].key(), demoSetpoint,
                                tr("Heater breaker had tripped; reset. (Simulated)").toStdString()};
            // The simulator starts cooler than the day ends, so a pause lies between them.
            const UtcTime end = systemClock().utcNow() - std::chrono::minutes(10);
            const std::chrono::seconds offset(localTimeOf(end).offsetFromUtc());
            file_->change([=](History& history) { return history.append(demoHistory(oven, end, offset)); });
            return;
        }
    }
}

void Recorder::followProject() {
    // The project checked its sections when it was opened.
    settings_ = parseTrendSettings(plant_.section(kTrendsSection)).value_or(TrendSettings());
    settings_.followDevices(ownPensOf(plant_));
    followPeriods();
    emit settingsChanged();
}

void Recorder::recordAlso(const std::string& owner, std::map<SeriesKey, Millis> periods) {
    if (alsoRecorded_[owner] != periods) {
        alsoRecorded_[owner] = std::move(periods);
        followPeriods();
    }
}

void Recorder::followPeriods() {
    std::map<SeriesKey, Millis> periods = settings_.periods();
    for (const auto& entry : alsoRecorded_) {
        for (const auto& [key, period] : entry.second) {
            Millis& shortest = periods.try_emplace(key, period).first->second;
            shortest = std::min(shortest, period);
        }
    }
    auto before = std::exchange(cadences_, {});
    for (const auto& [key, period] : periods) {
        const auto kept = before.extract(key);
        cadences_[key] = kept && kept.mapped().period == period ? kept.mapped() : Cadence{period};
    }
    for (const auto& [key, cadence] : before) {
        file_->writer().interrupt(key);
    }
    if (cadences_.empty()) {
        stopFor(recording::kNoPens);
    }
    watches_ = std::make_unique<QObject>();
    for (LiveDevice* device : plant_.devices()) {
        watch(*device);
    }
}

void Recorder::watch(LiveDevice& device) {
    const int id = device.id();
    std::map<Millis, std::vector<std::string>> byPeriod;
    for (const auto& [key, cadence] : cadences_) {
        if (key.device == id) {
            byPeriod[cadence.period].push_back(key.point);
        }
    }
    if (byPeriod.empty()) {
        return;
    }
    for (auto& [period, names] : byPeriod) {
        (new PointWatch(device, period, watches_.get()))->setPoints(std::move(names));
    }
    connect(&device, &LiveDevice::readingsArrived, watches_.get(), [this, id](const Readings& readings) {
        for (const Reading& reading : readings) {
            log_->noteReading(id, reading.time, reading.good());
            record(id, reading);
        }
    });
    connect(&device, &LiveDevice::statusChanged, watches_.get(), [this, &device] {
        if (device.status().state == DeviceStatus::State::Offline) {
            const auto& error = device.status().error;
            log_->noteOutage(device.id(), error && error->is(errc::kLineInUse) ? recording::kLineLent
                                                                               : recording::kOffline);
            interrupt(device.id());
        }
    });
}

void Recorder::record(int device, const Reading& reading) {
    const auto found = cadences_.find({device, reading.point->name});
    if (found == cadences_.end()) {
        return;
    }
    Cadence& cadence = found->second;
    const Sample sample = sampleOf(reading);
    const Sample last = cadence.last.value_or(sample);
    if (sample.time < last.time) {
        // Unless the clock was set back, this is an old reading that a long job hands in.
        if (systemClock().utcNow() >= last.time) {
            return;
        }
        if (std::chrono::abs(sample.time - lastClockStep_) > std::chrono::minutes(1)) {
            lastClockStep_ = sample.time;
            const auto step = std::chrono::round<std::chrono::seconds>(sample.time - last.time);
            file_->mark({sample.time, Mark::Kind::ClockStep, 0, std::to_string(step.count())});
        }
        cadence.due = {};
    }
    // Panels may read the point more often than its pen asks for, and a scan may come a little early.
    const Millis early = cadence.period * 2 / 5;
    if (sample.time >= cadence.due - early) {
        cadence.due =
            sample.time < cadence.due + early ? cadence.due + cadence.period : sample.time + cadence.period;
    } else if (sample.isGap() == last.isGap()) {
        return;
    }
    cadence.last = sample;
    file_->writer().add(found->first, sample, cadence.period);
}

void Recorder::interrupt(int device) {
    for (const auto& [key, cadence] : cadences_) {
        if (key.device == device && cadence.last) {
            file_->writer().interrupt(key);
        }
    }
}

void Recorder::markWrites(const LiveDevice* device, const ChangeReport& report) {
    if (cadences_.empty()) {
        return;
    }
    for (Mark& mark : marksOfWrites(report, device->id(), systemClock().utcNow())) {
        file_->mark(std::move(mark));
    }
}

void Recorder::applyRetention() {
    if (settings_.keepDays == 0 || !QFile::exists(file_->path())) {
        return;
    }
    file_->change([days = settings_.keepDays](History& history) {
        return retentionCut(history, systemClock().utcNow(), days).and_then([&](std::optional<UtcTime> cut) {
            return cut ? eraseAllButRuns(history, *cut) : Status();
        });
    });
}

}  // namespace panelside
