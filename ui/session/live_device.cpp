#include "ui/session/live_device.h"

#include "core/changes/changes.h"
#include "core/drivers/errors.h"
#include "core/links/link_runner.h"
#include "core/points/meaning.h"
#include "core/scan/errors.h"
#include "core/scan/identity.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/point_watch.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {
namespace {

/// Calls back on the window's thread when the job is over, whether it ran or was dropped with its link.
class JobEnding {
public:
    JobEnding(QObject* receiver, std::function<void()> callback)
        : receiver_(receiver), callback_(std::move(callback)) {}
    ~JobEnding() { QMetaObject::invokeMethod(receiver_, std::move(callback_), Qt::QueuedConnection); }
    JobEnding(const JobEnding&) = delete;
    JobEnding& operator=(const JobEnding&) = delete;

private:
    QObject* receiver_;
    std::function<void()> callback_;
};

}  // namespace

LiveDevice::LiveDevice(Plant& plant, CatalogPtr catalog) : plant_(plant), catalog_(std::move(catalog)) {
    heartbeat_ = std::make_unique<PointWatch>(*this, std::chrono::seconds(3));
    watchHeartbeat();
    connect(&ageing_, &QTimer::timeout, this, &LiveDevice::noteAgeing);
    ageing_.start(std::chrono::seconds(2));
}

LiveDevice::~LiveDevice() = default;

void LiveDevice::watchHeartbeat() {
    const std::string& named = catalog_->profile().heartbeat;
    const Points& points = catalog_->points();
    const auto first = std::find_if(points.begin(), points.end(), [](const PointPtr& point) {
        return point->readable && !point->clearsOnRead;
    });
    heartbeat_->setPoints({named.empty() && first != points.end() ? (*first)->name : named});
}

const LinkConfig& LiveDevice::link() const {
    return *plant_.project().link(config().linkId);
}

void LiveDevice::confirmType() {
    isTypeConfirmed_ = true;
    confirmedDespite_ = status_.mismatch ? status_.mismatch->fact("like-id") : std::string();
    emit statusChanged();
}

bool LiveDevice::isAnswered(std::string_view setting) const {
    return config().settings.contains(setting) || status_.provenAnswers.contains(setting);
}

Status LiveDevice::setConfig(DeviceConfig config) {
    return config == this->config() ? Status() : plant_.putDevice(std::move(config), link()).map([](int) {});
}

Status LiveDevice::setTag(const std::string& tagged, const std::string& key, const std::string& value) {
    DeviceConfig changed = config();
    if (!value.empty()) {
        changed.tags[tagged][key] = value;
    } else if (changed.tags.contains(tagged)) {
        changed.tags[tagged].erase(key);
    }
    return setConfig(std::move(changed));
}

const Reading* LiveDevice::reading(std::string_view point) const {
    const auto found = readings_.find(point);
    return found == readings_.end() ? nullptr : &found->second;
}

const Reading* LiveDevice::liveReading(std::string_view point) const {
    const Reading* latest = reading(point);
    return latest != nullptr && !isStale(*latest) ? latest : nullptr;
}

/// A link that is busy or closed delivers nothing, so nothing else would have the panels look again.
void LiveDevice::noteAgeing() {
    const auto count =
        std::ranges::count_if(readings_, [](const auto& entry) { return isStale(entry.second); });
    if (std::exchange(staleCount_, count) < count) {
        emit readingsArrived({});
    }
}

bool LiveDevice::isStale(const Reading& reading) {
    return systemClock().utcNow() - reading.time > std::chrono::seconds(15);
}

std::function<Status(Driver&)> LiveDevice::guardFor(bool writes) const {
    // A write goes ahead of the polls, so it may meet a device that they have not looked at yet.
    const bool isUnchecked = status_.state != DeviceStatus::State::Online;
    return [isFree = !writes || isTypeConfirmed_, isUnchecked,
            known = status_.mismatch](Driver& driver) -> Status {
        if (isFree) {
            return {};
        }
        const auto mismatch = isUnchecked ? checkIdentity(driver).value_or(std::nullopt) : known;
        return mismatch ? Status(fail(Error(errc::kTypeUnconfirmed).because(*mismatch))) : Status();
    };
}

Error LiveDevice::droppedJob() {
    return errc::kDeviceRemoved;
}

JobTicket LiveDevice::post(bool writes, QObject* context, std::function<void(Driver&, const Progress&)> work,
                           std::function<void()> finish) {
    const JobTicket ticket(context);
    const auto& state = ticket.state();
    // It outlives every worker, so the link's thread may post to it.
    QObject* receiver = &plant_.links();
    const auto abandoned = writes
                               ? QMetaObject::Connection()
                               : connect(context, &QObject::destroyed, [state] { state->cancelled = true; });
    auto ending = std::make_shared<JobEnding>(receiver, [state, abandoned, finish = std::move(finish)] {
        disconnect(abandoned);
        if (state->context) {
            finish();
        }
        state->progressed = nullptr;
    });
    auto run = [id = id(), state, receiver, ending = std::move(ending), work = std::move(work)](
                   Link& link, const std::function<bool()>& yield) {
        const Progress progress = [&](int done, int total) {
            QMetaObject::invokeMethod(
                receiver,
                [state, done, total] {
                    if (state->context && state->progressed) {
                        state->progressed(done, total);
                    }
                },
                Qt::QueuedConnection);
            return yield() && !state->cancelled;
        };
        if (Driver* driver = link.driver(id)) {
            work(*driver, progress);
        }
    };
    plant_.links().post(config().linkId, {writes ? JobKind::Write : JobKind::Read, std::move(run)});
    return ticket;
}

JobTicket LiveDevice::apply(Plan plan, Consent consent, QObject* context,
                            std::function<void(const Result<ChangeReport>&)> done) {
    // The plant is the job's context, since the report must be noted even if the asker has gone.
    JobTicket ticket = write(
        &plant_,
        [plan = std::move(plan), consent](Driver& driver, const Progress& progress) -> Result<ChangeReport> {
            return applyPlan(driver, plan, consent, progress);
        },
        [device = QPointer(this), asker = QPointer(context),
         done = std::move(done)](const Result<ChangeReport>& report) {
            if (device && report) {
                device->noteChanges(*report);
            }
            if (asker) {
                done(report);
            }
        });
    connect(context, &QObject::destroyed, this, [ticket] { ticket.onProgress(nullptr); });
    return ticket;
}

void LiveDevice::noteChanges(const ChangeReport& report) {
    Readings readBack;
    std::vector<std::string> written;
    for (std::size_t i = 0; i < report.results.size(); ++i) {
        const Step& step = report.plan.steps[i];
        const StepResult& result = report.results[i];
        if (result.after) {
            readBack.push_back(*result.after);
        }
        if (result.succeeded() && !step.isPrerequisite) {
            written.push_back(step.point->name);
        }
    }
    {
        const EditStep step(plant_, EditStep::Unrecorded());
        drop(written);
        emit stagedChanged();
        DeviceConfig moved = config();
        moved.unit = report.newUnit.value_or(moved.unit);
        if (const auto followed = setConfig(std::move(moved)); !followed) {
            emit plant_.saveFailed(followed.error());
        }
    }
    takeReadings(readBack);
    emit plant_.changesApplied(this, report);
}

void LiveDevice::takeCatalog(CatalogPtr catalog) {
    const CatalogPtr before = std::exchange(catalog_, std::move(catalog));
    const auto hasNewMeaning = [&](const std::string& name) {
        const auto old = before->find(name);
        const auto now = catalog_->find(name);
        return !old || !now || !readAlike(**old, **now);
    };
    const bool isSamePlace =
        before->config().linkId == config().linkId && before->config().unit == config().unit;
    const bool isSameDevice = isSamePlace && before->config().settings == config().settings;
    isTypeConfirmed_ = isTypeConfirmed_ && isSamePlace;
    std::erase_if(readings_, [&](const auto& entry) { return !isSameDevice || hasNewMeaning(entry.first); });
    dropOutdatedEdits(*before);
    watchHeartbeat();
    for (PointWatch* watch : watches_) {
        watch->resolve();
    }
}

void LiveDevice::takeReadings(const Readings& readings) {
    for (const Reading& reading : readings) {
        readings_.insert_or_assign(reading.point->name, reading);
    }
    emit readingsArrived(readings);
}

void LiveDevice::takeStatus(const DeviceStatus& status) {
    status_ = status;
    if (status.mismatch && status.mismatch->fact("like-id") != confirmedDespite_) {
        isTypeConfirmed_ = false;
    }
    if (status.state != DeviceStatus::State::Online) {
        voidReadings(status.error.value_or(errc::kNotConnected));
    }
    emit statusChanged();
}

/// The polls fail only what is being watched. The rest would come back with its tab, as if it were live.
void LiveDevice::voidReadings(const Error& why) {
    Readings gaps;
    for (const auto& [name, reading] : readings_) {
        if (!reading.raw.empty() || reading.good()) {
            gaps.push_back({.point = reading.point, .error = why, .time = systemClock().utcNow()});
        }
    }
    if (!gaps.empty()) {
        takeReadings(gaps);
    }
}

std::vector<Subscription> LiveDevice::subscriptions() const {
    std::vector<Subscription> all;
    for (const PointWatch* watch : watches_) {
        all.push_back(watch->subscription());
    }
    return all;
}

}  // namespace panelside
