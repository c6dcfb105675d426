#include "ui/session/alarms/plant_alarms.h"

#include "core/alarms/alarm_engine.h"
#include "core/alarms/demo_alarms.h"
#include "core/alarms/errors.h"
#include "core/drivers/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/trends/recorder.h"
#include "ui/session/undo/plant_edits.h"
#include "ui/text/recording/errors.h"

namespace panelside {
namespace {

constexpr Millis kAlarmPollPeriod{1000};
constexpr Millis kAlarmTick{500};

template <typename Filter>
const Alarm* firstUnshelved(const std::vector<Alarm>& alarms, Filter filter) {
    const auto found = std::ranges::find_if(
        alarms, [&](const Alarm& alarm) { return !alarm.shelvedUntil && filter(alarm.rule.key); });
    return found == alarms.end() ? nullptr : &*found;
}

const Catalog* alarmedCatalog(const Plant& plant, int id) {
    const LiveDevice* device = plant.device(id);
    return device != nullptr ? &device->catalog() : nullptr;
}

Presence presenceOf(const LiveDevice& device) {
    const DeviceStatus::State state = device.status().state;
    if (state == DeviceStatus::State::Waiting) {
        return Presence::Waiting;
    }
    if (state == DeviceStatus::State::Online) {
        return Presence::Online;
    }
    const auto& error = device.status().error;
    return error && error->is(errc::kLineInUse) ? Presence::Lent : Presence::Offline;
}

}  // namespace

PlantAlarms::PlantAlarms(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        watches_.reset();
        engine_.reset();
        present_.clear();
        emit changed();
    });
    // The recorder, which was started first, has opened the new history by then.
    connect(&plant, &Plant::replaced, this, &PlantAlarms::start);
    connect(&plant, &Plant::devicesChanged, this, &PlantAlarms::followProject);
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == kAlarmsSection) {
            followProject();
        }
    });
    connect(&plant.part<Recorder>(), &Recorder::historyEdited, this, &PlantAlarms::logged);
    connect(&tick_, &QTimer::timeout, this, &PlantAlarms::tick);
    tick_.start(kAlarmTick);
    start();
}

PlantAlarms::~PlantAlarms() = default;

void PlantAlarms::start() {
    HistoryFile& file = plant_.part<Recorder>().file();
    // The demo's past is still being written, and leaves no alarm open.
    History* history = plant_.isDemo() ? nullptr : file.reader();
    // Without the log, whatever still holds is raised anew.
    engine_ = std::make_unique<AlarmEngine>(
        systemClock(),
        history != nullptr ? openAlarmsAt(*history, kAllTime.to).value_or(OpenAlarms()) : OpenAlarms());
    followProject();
    for (const auto& [key, rule] : rules_) {
        if (plant_.isDemo() && (key.kind == AlarmKind::High || key.kind == AlarmKind::Low)) {
            file.change([past = rule, subject = subjectOf(key, alarmedCatalog(plant_, key.device)),
                         end = systemClock().utcNow()](History& demo) {
                return logDemoCrossings(demo, past, subject, end);
            });
        }
    }
}

std::vector<const Catalog*> PlantAlarms::catalogs() const {
    std::vector<const Catalog*> all;
    for (const LiveDevice* device : plant_.devices()) {
        all.push_back(&device->catalog());
    }
    return all;
}

void PlantAlarms::followProject() {
    if (!engine_) {
        return;
    }
    // The project checked its sections when it was opened.
    AlarmRules before =
        std::exchange(set_, parseAlarmRules(plant_.section(kAlarmsSection)).value_or(AlarmRules()));
    std::erase_if(set_, [this](const auto& entry) {
        return entry.first.device != 0 && plant_.device(entry.first.device) == nullptr;
    });
    AlarmRules inForce = rulesInForce(catalogs(), set_);
    if (plant_.edits().isReverting()) {
        // A limit that Undo moves is logged like one that was typed.
        before.insert(set_.begin(), set_.end());
        std::vector<AlarmKey> touched;
        for (const auto& entry : before) {
            if (entry.first.device == 0 || plant_.device(entry.first.device) != nullptr) {
                touched.push_back(entry.first);
            }
        }
        logChanges(touched, inForce);
    }
    rules_ = std::move(inForce);
    std::vector<AlarmedDevice> devices;
    for (const LiveDevice* device : plant_.devices()) {
        devices.push_back({&device->catalog(), device->link().endpoint()});
    }
    engine_->configure(devices, rules_);
    watches_ = std::make_unique<QObject>();
    for (LiveDevice* device : plant_.devices()) {
        watch(*device);
    }
    publish(true);
    emit rulesChanged();
}

void PlantAlarms::watch(LiveDevice& device) {
    const int id = device.id();
    if (auto names = engine_->pointsOf(id); !names.empty()) {
        (new PointWatch(device, kAlarmPollPeriod, watches_.get()))->setPoints(std::move(names));
    }
    engine_->takeState(id, presenceOf(device));
    connect(&device, &LiveDevice::readingsArrived, watches_.get(), [this, id](const Readings& readings) {
        engine_->takeReadings(id, readings);
        publish();
    });
    connect(&device, &LiveDevice::statusChanged, watches_.get(), [this, &device] {
        engine_->takeState(device.id(), presenceOf(device));
        publish();
    });
}

void PlantAlarms::tick() {
    if (engine_) {
        engine_->tick(plant_.part<Recorder>().file().isFailing());
        publish();
    }
}

void PlantAlarms::publish(bool isReconfigured) {
    AlarmList& list = engine_->list();
    std::vector<HistoryEvent> events = list.takeEvents();
    if (events.empty() && !isReconfigured) {
        return;
    }
    if (!events.empty()) {
        // What the disk refuses waits in memory, so the alarms themselves never depend on it.
        plant_.part<Recorder>().file().log(std::move(events));
    }
    present_.clear();
    for (const auto& [key, alarm] : list.open()) {
        present_.push_back(alarm);
    }
    std::ranges::stable_sort(present_, isMoreUrgent);
    const bool calls = list.takeCall();
    emit changed();
    if (calls) {
        emit raised();
    }
}

const Alarm* PlantAlarms::worst() const {
    return firstUnshelved(present_, [](const AlarmKey&) { return true; });
}

const Alarm* PlantAlarms::worstOf(int device) const {
    return firstUnshelved(present_, [&](const AlarmKey& key) { return concerns(key, device); });
}

const Alarm* PlantAlarms::worstOf(int device, std::string_view point) const {
    return firstUnshelved(
        present_, [&](const AlarmKey& key) { return key.device == device && sameName(key.point, point); });
}

bool PlantAlarms::concerns(const AlarmKey& key, int device) const {
    if (!key.isOfLink()) {
        return key.device == device;
    }
    const DeviceConfig* config = plant_.project().device(device);
    const LinkConfig* link = config != nullptr ? plant_.project().link(config->linkId) : nullptr;
    return link != nullptr && link->endpoint() == key.point;
}

bool PlantAlarms::callsForAttention() const {
    return !present_.empty() && present_.front().state() == AlarmState::Unacknowledged;
}

void PlantAlarms::applyTo(const std::vector<AlarmKey>& keys,
                          const std::function<void(const AlarmKey&)>& step) {
    if (engine_) {
        std::ranges::for_each(keys, step);
        publish();
    }
}

void PlantAlarms::acknowledge(const std::vector<AlarmKey>& keys) {
    applyTo(keys, [this](const AlarmKey& key) { engine_->list().acknowledge(key); });
}

void PlantAlarms::acknowledgeAll() {
    std::vector<AlarmKey> keys;
    for (const Alarm& alarm : present_) {
        keys.push_back(alarm.rule.key);
    }
    acknowledge(keys);
}

void PlantAlarms::shelve(const std::vector<AlarmKey>& keys, Millis span) {
    applyTo(keys, [this, span](const AlarmKey& key) { engine_->list().shelve(key, span); });
}

void PlantAlarms::unshelve(const std::vector<AlarmKey>& keys) {
    applyTo(keys, [this](const AlarmKey& key) { engine_->list().unshelve(key); });
}

AlarmLimits PlantAlarms::limitsOf(int device, const std::string& point) const {
    return limitsIn(rules_, device, point);
}

Status PlantAlarms::setLimits(int device, const std::string& point, const AlarmLimits& limits) {
    std::vector<AlarmRule> put;
    std::vector<AlarmKey> removed;
    const AlarmRules standard = standardRules(catalogs(), {});
    for (const auto& [kind, limit] :
         {std::pair(AlarmKind::Low, limits.low), std::pair(AlarmKind::High, limits.high)}) {
        const AlarmKey key{device, point, kind};
        const auto found = rules_.find(key);
        AlarmRule rule = found != rules_.end() ? found->second : AlarmRule{.key = key};
        if (limit || standard.contains(key)) {
            rule.limit = limit.value_or(rule.limit);
            rule.isEnabled = limit.has_value();
            put.push_back(rule);
        } else if (rule.isEnabled) {
            removed.push_back(key);
        }
    }
    return changeRules(put, removed);
}

Status PlantAlarms::changeRules(const std::vector<AlarmRule>& put, const std::vector<AlarmKey>& removed) {
    if (plant_.isReadOnly() || !engine_) {
        return fail(errc::kReadOnlyMode);
    }
    AlarmRules set = set_;
    std::vector<AlarmKey> touched = removed;
    std::ranges::for_each(removed, [&](const AlarmKey& key) { set.erase(key); });
    for (AlarmRule rule : put) {
        if (const Catalog* device = alarmedCatalog(plant_, rule.key.device)) {
            // One whose point has gone can still be switched off.
            if (Status checked = checkRule(rule, *device);
                !checked && (rule.isEnabled || !rules_.contains(rule.key))) {
                return checked;
            }
            const auto point = device->find(rule.key.point);
            rule.key.point = point && !rule.key.point.empty() ? (*point)->name : rule.key.point;
        } else if (rule.key.kind != AlarmKind::RecordingFailed) {
            return fail(errc::kAlarmNeedsDevice);
        }
        touched.push_back(rule.key);
        set[rule.key] = rule;
    }
    const std::string json = alarmRulesJson(set);
    const AlarmRules after = rulesInForce(catalogs(), set);
    // What the project could not open again must not get into it.
    Status checked = parseAlarmRules(json).map([](const AlarmRules&) {});
    for (const AlarmKey& key : touched) {
        checked = checked.and_then([&] { return checkLimits(after, key); });
    }
    return checked.map([&] {
        logChanges(touched, after);
        plant_.setSection(kAlarmsSection, json);
    });
}

void PlantAlarms::logChanges(const std::vector<AlarmKey>& keys, const AlarmRules& after) {
    for (const AlarmKey& key : keys) {
        const auto before = rules_.contains(key) ? std::optional(rules_.at(key)) : std::nullopt;
        if (!before && !after.contains(key)) {
            continue;
        }
        AlarmRule rule = after.contains(key) ? after.at(key) : *before;
        rule.isEnabled = rule.isEnabled && after.contains(key);
        if (rule != before) {
            engine_->list().logChange(before, rule, subjectOf(key, alarmedCatalog(plant_, key.device)));
        }
    }
}

}  // namespace panelside
