#include "core/links/line_listener.h"

#include "core/listen/errors.h"
#include "core/listen/heard_values.h"

namespace panelside {
namespace {

/// Short, since a job or a change of devices waits for it.
constexpr Duration kListeningMoment = std::chrono::milliseconds(40);
/// What has not been heard for so long is said to be missing: at the start, and after it has been heard.
constexpr Duration kFirstPatience = std::chrono::seconds(5);
constexpr Duration kLaterPatience = std::chrono::seconds(15);
/// A master's try and its usual two retries.
constexpr int kFailuresToGoOffline = 3;

}  // namespace

void LineListener::Rhythm::beat(Instant now) {
    // The longest of the recent pauses, since a master may ask in bursts.
    interval = hasBeaten ? std::max(now - last, interval * 7 / 8) : Duration();
    last = now;
    hasBeaten = true;
}

bool LineListener::Rhythm::isOverdue(Instant now) const {
    // One long outage must not make the next one pass unnoticed.
    constexpr Duration longest = std::chrono::minutes(5);
    return now - last > (hasBeaten ? std::clamp(2 * interval, kLaterPatience, longest) : kFirstPatience);
}

LineListener::LineListener(Link& link, PollListener listener, Overheard overheard)
    : link_(link),
      clock_(link.client().clock()),
      listener_(std::move(listener)),
      overheard_(std::move(overheard)),
      sniffer_(link.config(), clock_,
               [this](const modbus::Frame& request) -> std::optional<modbus::ReplyShape> {
                   for (const auto& entry : devices_) {
                       if (entry.second.catalog->config().unit == request.unit) {
                           return listening::unusualReplyShape(*entry.second.catalog, request.pdu);
                       }
                   }
                   return std::nullopt;
               }),
      bytes_{clock_.now()},
      frames_{clock_.now()} {}

void LineListener::setSubscriptions(const std::vector<Subscription>& subscriptions) {
    std::erase_if(devices_, [this](const auto& entry) { return link_.driver(entry.first) == nullptr; });
    for (const auto& [id, driver] : link_.drivers()) {
        Device& device = devices_[id];
        if (device.catalog != driver->sharedCatalog()) {
            device = {.catalog = driver->sharedCatalog(), .asked = {clock_.now()}};
            for (const PointPtr& point : device.catalog->points()) {
                device.points[point->name].heard.last = clock_.now();
            }
        }
        device.watched.clear();
        device.unlisted = listening::secondaryPoints(*device.catalog);
    }
    for (const Subscription& subscription : subscriptions) {
        const auto found = devices_.find(subscription.deviceId);
        for (const PointPtr& point : found == devices_.end() ? Points() : subscription.points) {
            Device& device = found->second;
            device.watched.push_back(point);
            device.points.try_emplace(point->name, PointState{{clock_.now()}});
            // A listed point is always the same object.
            if (device.catalog->find(point->name).value_or(nullptr) != point) {
                device.unlisted.push_back(point);
            }
        }
    }
}

void LineListener::listenOnce() {
    listening::Receiver receiver = link_.receiver();
    Bytes bytes;
    if (clock_.now() < nextOpen_) {
        clock_.sleepFor(kListeningMoment);
    } else if (const Status heard = receiver.open(link_.client().options().timeout).and_then([&] {
                   return receiver.read(bytes, kListeningMoment);
               })) {
        outage_.reset();
        if (!bytes.empty()) {
            bytes_.beat(clock_.now());
        }
        take(sniffer_.hear(bytes));
    } else {
        take(sniffer_.finish());
        outage_ = heard.error();
        nextOpen_ = clock_.now() + std::chrono::seconds(1);
    }
    for (auto& entry : devices_) {
        review(entry.second);
    }
}

void LineListener::take(const std::vector<modbus::Traffic>& heard) {
    using Kind = modbus::Traffic::Kind;
    for (const modbus::Traffic& traffic : heard) {
        if (overheard_.traffic) {
            overheard_.traffic(traffic);
        }
        if (traffic.kind == Kind::Request) {
            frames_.beat(clock_.now());
        }
        for (auto& entry : devices_) {
            Device& device = entry.second;
            const bool isOwn = traffic.unit == device.catalog->config().unit;
            if (isOwn && traffic.kind == Kind::Reply) {
                takeReply(device, traffic);
            } else if (isOwn && traffic.kind == Kind::Failure) {
                device.writes.noteWritten(listening::valuesWritten(*device.catalog, traffic), false);
                takeFailure(device, traffic.error.value_or(errc::kNothingHeard));
            } else if (!isOwn && traffic.unit == 0 && traffic.kind == Kind::Request) {
                device.writes.noteWritten(listening::valuesWritten(*device.catalog, traffic), false);
            }
        }
    }
}

void LineListener::takeReply(Device& device, const modbus::Traffic& exchange) {
    const auto refusal = listening::exceptionIn(exchange);
    if (!refusal || modbus::mayHaveArrived(*refusal)) {
        device.writes.noteWritten(listening::valuesWritten(*device.catalog, exchange), !refusal);
    }
    if (refusal && modbus::isUnreachable(*refusal)) {
        takeFailure(device, *refusal);
        return;
    }
    device.asked.beat(clock_.now());
    device.failuresInARow = 0;
    setStatus(device, std::nullopt);

    Readings readings = listening::valuesRead(*device.catalog, exchange, device.unlisted);
    device.writes.noteRead(readings);
    // Another request may give the value of a point that this one leaves unclear.
    std::erase_if(readings, [&](const Reading& reading) {
        PointState& state = device.points[reading.point->name];
        state.isUnclear = reading.error && reading.error->is(errc::kUnclearValue);
        if (!state.isUnclear) {
            state.heard.beat(clock_.now());
            state.missed.clear();
        }
        return state.isUnclear;
    });
    if (!readings.empty()) {
        listener_.readings(device.catalog->config().id, std::move(readings));
    }
}

void LineListener::takeFailure(Device& device, const Error& error) {
    device.asked.beat(clock_.now());
    if (++device.failuresInARow >= kFailuresToGoOffline) {
        setStatus(device, error);
    }
}

void LineListener::review(Device& device) {
    const Instant now = clock_.now();
    const int id = device.catalog->config().id;
    if (outage_ || device.asked.isOverdue(now)) {
        setStatus(device, outage_ ? *outage_ : whyNotAsked(device));
    }
    Readings gaps;
    for (const PointPtr& point : device.watched) {
        PointState& state = device.points[point->name];
        if (!device.status.error && !state.heard.isOverdue(now)) {
            continue;
        }
        const bool isUnreachable = device.status.error && modbus::isUnreachable(*device.status.error);
        const Error why = isUnreachable ? *device.status.error
                                        : Error(state.isUnclear ? errc::kUnclearValue : errc::kNotPolled);
        if (std::exchange(state.missed, why.id) != why.id) {
            gaps.push_back({.point = point, .error = why, .time = clock_.utcNow()});
        }
    }
    if (!gaps.empty()) {
        listener_.readings(id, std::move(gaps));
    }
    for (const listening::HeardWrite& write : device.writes.takeDue(now)) {
        if (overheard_.write) {
            overheard_.write(id, write);
        }
    }
}

Error LineListener::whyNotAsked(const Device& device) const {
    if (!frames_.isOverdue(clock_.now())) {
        return {errc::kUnitNotPolled, {{"unit", device.catalog->config().unit}}};
    }
    return {bytes_.isOverdue(clock_.now()) ? errc::kNothingHeard : errc::kOnlyNoise,
            {{"link", link_.config().endpoint()}}};
}

void LineListener::setStatus(Device& device, const std::optional<Error>& error) {
    const auto state = error ? DeviceStatus::State::Offline : DeviceStatus::State::Online;
    const auto& before = device.status.error;
    if (state != device.status.state || (error && before && error->id != before->id)) {
        device.status = {.state = state, .error = error};
        // Whoever shows the readings may drop them with the state, so each gap is reported anew.
        for (auto& entry : device.points) {
            entry.second.missed.clear();
        }
        listener_.status(device.catalog->config().id, device.status);
    }
}

}  // namespace panelside
