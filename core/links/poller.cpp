#include "core/links/poller.h"

#include <set>

#include "core/scan/errors.h"
#include "core/scan/identity.h"

namespace panelside {
namespace {

using State = DeviceStatus::State;

/// What does not answer gets one part in so many of the line's time.
constexpr int kDeadShare = 12;
constexpr int kUpkeepFailuresToTell = 3;

/// Upkeep writes, so it leaves a device of another known type alone.
bool mayKeepUp(const DeviceStatus& status) {
    return status.state != State::Offline && !(status.mismatch && status.mismatch->is(errc::kLooksLikeOther));
}

std::string causeOf(const Error& error) {
    return error.cause ? error.cause->id : std::string();
}

std::optional<Error> outageIn(const Readings& readings) {
    const auto& error = readings.front().error;
    return error && modbus::isUnreachable(*error) ? error : std::nullopt;
}

}  // namespace

Poller::Poller(Link& link, PollListener listener)
    : link_(link), clock_(link.client().clock()), listener_(std::move(listener)) {}

void Poller::setSubscriptions(const std::vector<Subscription>& subscriptions) {
    std::multimap<Duration, const Subscription*> fastestFirst;
    for (const Subscription& subscription : subscriptions) {
        fastestFirst.emplace(subscription.period, &subscription);
    }
    std::map<std::pair<int, Duration>, Points> grouped;
    std::set<std::pair<int, std::string_view>> taken;
    for (const auto& [period, subscription] : fastestFirst) {
        for (const PointPtr& point : subscription->points) {
            if (link_.driver(subscription->deviceId) != nullptr &&
                taken.emplace(subscription->deviceId, point->name).second) {
                grouped[{subscription->deviceId, period}].push_back(point);
            }
        }
    }
    std::vector<Scan> old = std::exchange(scans_, {});
    for (auto& group : grouped) {
        const auto same = std::find_if(old.begin(), old.end(), [&](const Scan& scan) {
            return std::pair(scan.deviceId, scan.period) == group.first && scan.points == group.second;
        });
        scans_.push_back(same != old.end() ? std::move(*same)
                                           : Scan{group.first.first, group.first.second,
                                                  std::move(group.second), clock_.now()});
    }
    std::erase_if(health_, [this](const auto& entry) { return link_.driver(entry.first) == nullptr; });
    for (const auto& entry : link_.drivers()) {
        const std::string& type = entry.second->catalog().config().type;
        if (Health& health = health_[entry.first]; health.type != type) {
            health = {.type = type};
        } else if (health.status.upkeepError && !entry.second->upkeepPeriod()) {
            health.status.upkeepError.reset();
            listener_.status(entry.first, health.status);
        }
    }
}

void Poller::retryNow() {
    for (auto& entry : health_) {
        entry.second.nextProbe = clock_.now();
    }
}

Instant Poller::readyAt(const Scan& scan) const {
    const Health& health = health_.at(scan.deviceId);
    return health.status.state == State::Offline ? health.nextProbe
           : scan.left.empty()                   ? scan.due
                                                 : Instant();
}

std::optional<Instant> Poller::nextDue() const {
    std::optional<Instant> next;
    for (const Scan& scan : scans_) {
        next = std::min(next.value_or(Instant::max()), readyAt(scan));
    }
    for (const auto& [id, health] : health_) {
        if (mayKeepUp(health.status) && link_.driver(id)->upkeepPeriod()) {
            next = std::min(next.value_or(Instant::max()), health.nextUpkeep);
        }
    }
    return next;
}

bool Poller::doUpkeep(bool isPollWaiting) {
    for (auto& [id, health] : health_) {
        Driver& driver = *link_.driver(id);
        // A slow device's upkeep is always due, so it must take turns with the polls.
        const bool mustGiveWay = isPollWaiting && health.upkeepTurn == turn_;
        if (mayKeepUp(health.status) && health.nextUpkeep <= clock_.now() && !mustGiveWay &&
            driver.upkeepPeriod()) {
            keepUp(health, driver);
            return true;
        }
    }
    return false;
}

void Poller::keepUp(Health& health, Driver& driver) {
    const Instant start = clock_.now();
    // The next round is its retry, and the polls find out whether the device is gone.
    driver.bus().setProbing(true);
    const Status done = driver.upkeep();
    driver.bus().setProbing(false);
    const Instant end = clock_.now();
    health.upkeepTurn = turn_;
    health.upkeepFailures = done ? 0 : std::min(health.upkeepFailures + 1, kDeadShare);

    // One lost request must not trip a watchdog, so the pause grows to a dead device's only step by step.
    const Duration period = driver.upkeepPeriod().value_or(Duration());
    const Duration pause = std::max(period / 2, (end - start) * (health.upkeepFailures - 1));
    health.nextUpkeep = std::max(start + period, end + pause);

    const bool isFailing = health.upkeepFailures >= kUpkeepFailuresToTell;
    if (isFailing != health.status.upkeepError.has_value()) {
        health.status.upkeepError = isFailing ? std::optional(done.error()) : std::nullopt;
        listener_.status(driver.catalog().config().id, health.status);
    }
}

Poller::Scan* Poller::nextScan() {
    const Instant now = clock_.now();
    Scan* next = nullptr;
    for (Scan& scan : scans_) {
        if (readyAt(scan) <= now && (next == nullptr || scan.lastTurn < next->lastTurn)) {
            next = &scan;
        }
    }
    return next;
}

bool Poller::pollOnce() {
    Scan* next = nextScan();
    if (doUpkeep(next != nullptr)) {
        return true;
    }
    if (next == nullptr) {
        return false;
    }
    next->lastTurn = ++turn_;
    Driver& driver = *link_.driver(next->deviceId);
    if (health_.at(next->deviceId).status.state == State::Offline) {
        probe(*next, driver);
    } else {
        advance(*next, driver);
    }
    return true;
}

void Poller::advance(Scan& scan, Driver& driver) {
    const Instant start = clock_.now();
    if (scan.left.empty()) {
        // A slight delay keeps the rhythm. Lost passes are dropped, never made up for.
        scan.due = start - scan.due < scan.period / 2 ? scan.due + scan.period : start + scan.period;
        if (wholePasses_) {
            listener_.readings(scan.deviceId, driver.read(scan.points, wholePasses_));
            return;
        }
        auto batches = driver.batches(scan.points);
        scan.left.assign(std::make_move_iterator(batches.begin()), std::make_move_iterator(batches.end()));
    }
    // Some devices meet one bad address with silence, so a live one gets a second batch, with one try.
    Health& health = health_.at(scan.deviceId);
    const bool isLastChance = health.failuresInARow > 0;
    driver.bus().setProbing(isLastChance);
    Readings readings = driver.readBatch(scan.left.front());
    driver.bus().setProbing(false);
    scan.left.pop_front();
    const auto outage = outageIn(readings);
    listener_.readings(scan.deviceId, std::move(readings));
    if (!outage) {
        recordAnswer(driver);
        return;
    }
    ++health.failuresInARow;
    if (isLastChance || health.status.state == State::Waiting) {
        const int tries = isLastChance ? 1 : link_.client().options().retries + 1;
        recordOutage(driver, *outage, (clock_.now() - start) / tries);
    }
}

void Poller::probe(Scan& scan, Driver& driver) {
    const Instant start = clock_.now();
    const PointPtr& point = scan.points[health_.at(scan.deviceId).probeCount++ % scan.points.size()];
    driver.bus().setProbing(true);
    const Readings readings = {driver.read(point)};
    driver.bus().setProbing(false);
    if (const auto outage = outageIn(readings)) {
        recordOutage(driver, *outage, clock_.now() - start);
    } else {
        recordAnswer(driver);
    }
}

/// Returns whether there is news. Another device may have been plugged in during any outage.
bool Poller::identify(Health& health, Driver& driver) {
    const Instant start = clock_.now();
    if (health.identified == driver.sharedCatalog() && start < health.nextIdentification) {
        return false;
    }
    health.identified = driver.sharedCatalog();
    const auto mismatch = checkIdentity(driver);
    // Only an open verdict is tried again, since the search for another type holds the line for long.
    const Duration pause =
        std::max<Duration>((kDeadShare - 1) * (clock_.now() - start), std::chrono::seconds(10));
    health.nextIdentification = mismatch ? Instant::max() : clock_.now() + pause;
    if (!mismatch || (!*mismatch && !health.status.mismatch)) {
        return false;
    }
    health.status.mismatch = *mismatch;
    return true;
}

/// Devices that went with the whole line are likely to be back with it, so they need not wait out their
/// pause.
void Poller::retryAfterSilence(const Health& answering) {
    const std::set<int> gone = std::exchange(goneInSilence_, {});
    if (gone.size() < 2 && answering.failuresInARow == 0) {
        return;
    }
    for (auto& [id, health] : health_) {
        if (gone.contains(id)) {
            health.nextProbe = clock_.now();
        }
    }
}

void Poller::recordAnswer(Driver& driver) {
    const int id = driver.catalog().config().id;
    Health& health = health_.at(id);
    retryAfterSilence(health);
    health.failuresInARow = 0;
    const bool isNews = identify(health, driver);
    if (isNews || health.status.state != State::Online ||
        health.status.provenAnswers != driver.provenAnswers()) {
        health.status.state = State::Online;
        health.status.error.reset();
        health.status.provenAnswers = driver.provenAnswers();
        listener_.status(id, health.status);
    }
}

void Poller::recordOutage(Driver& driver, const Error& error, Duration cost) {
    const int id = driver.catalog().config().id;
    Health& health = health_.at(id);
    const bool isNews = !health.status.error || health.status.error->id != error.id ||
                        causeOf(*health.status.error) != causeOf(error);
    if (health.status.state != State::Offline) {
        goneInSilence_.insert(id);
    }
    health.status.state = State::Offline;
    health.status.error = error;
    health.status.mismatch.reset();
    health.identified.reset();
    // Its upkeep starts afresh as soon as it is back.
    health.status.upkeepError.reset();
    health.upkeepFailures = 0;
    health.nextUpkeep = {};

    // While others are alive, the dead devices together get a twelfth of the line's time.
    const auto count = [this](State state) {
        return std::count_if(health_.begin(), health_.end(),
                             [&](const auto& entry) { return entry.second.status.state == state; });
    };
    const Duration pause =
        count(State::Online) > 0 ? (kDeadShare - 1) * cost * count(State::Offline) : Duration();
    health.nextProbe = clock_.now() + std::max<Duration>(pause, std::chrono::seconds(1));

    Readings gaps;
    for (Scan& scan : scans_) {
        if (scan.deviceId == id) {
            scan.left.clear();
            for (const PointPtr& point : scan.points) {
                gaps.push_back({.point = point, .error = error, .time = clock_.utcNow()});
            }
        }
    }
    listener_.readings(id, std::move(gaps));
    if (isNews) {
        listener_.status(id, health.status);
    }
}

}  // namespace panelside
