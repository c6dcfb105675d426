#include "core/monitor/health.h"

#include "core/listen/errors.h"
#include "core/modbus/errors.h"

namespace panelside {
namespace {

constexpr std::chrono::seconds kHealthWindow{60};
constexpr std::chrono::seconds kHealthSlice{5};
/// The pause that devices which need one most often ask for.
constexpr std::chrono::milliseconds kUsualPause{300};

void addReply(const modbus::Traffic& traffic, Tally& tally) {
    namespace exception = modbus::exception;
    ++tally.replies;
    tally.totalRoundTrip += traffic.roundTrip;
    tally.longestRoundTrip = std::max(tally.longestRoundTrip, traffic.roundTrip);
    tally.occupied += traffic.roundTrip;
    if (traffic.reply.size() != 2 || (traffic.reply[0] & modbus::kExceptionFlag) == 0) {
        return;
    }
    const std::uint8_t code = traffic.reply[1];
    if (code == exception::kGatewayPath || code == exception::kGatewayTarget) {
        ++tally.gatewayFailures;
    } else if (code == exception::kBusy || code == exception::kAcknowledge) {
        ++tally.busyReplies;
    } else {
        ++tally.refusals;
    }
}

void addDiscarded(const modbus::Traffic& traffic, Tally& tally) {
    if (traffic.error && traffic.error->is(errc::kLateReply)) {
        ++(traffic.request.empty() ? tally.late : tally.doubtful);
    } else if (traffic.error && traffic.error->is(errc::kStrayFrame)) {
        ++tally.strayFrames;
    }
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
    for (const auto count :
         {&Tally::requests, &Tally::replies, &Tally::refusals, &Tally::busyReplies, &Tally::gatewayFailures,
          &Tally::timeouts, &Tally::damaged, &Tally::mismatched, &Tally::linkFailures, &Tally::late,
          &Tally::doubtful, &Tally::strayFrames, &Tally::echoes, &Tally::hurried, &Tally::hurriedTimeouts}) {
        this->*count += other.*count;
    }
    totalRoundTrip += other.totalRoundTrip;
    longestRoundTrip = std::max(longestRoundTrip, other.longestRoundTrip);
    occupied += other.occupied;
    return *this;
}

std::optional<double> Tally::successRate() const {
    const int ended = replies + timeouts + damaged + mismatched + linkFailures;
    return ended == 0 ? std::nullopt : std::optional(static_cast<double>(replies - gatewayFailures) / ended);
}

std::optional<Duration> Tally::meanRoundTrip() const {
    return replies == 0 ? std::nullopt : std::optional(totalRoundTrip / replies);
}

double LinkHealth::load(const Tally& tally) const {
    return span == Duration() ? 0 : std::min(1.0, std::chrono::duration<double>(tally.occupied) / span);
}

void HealthMeter::add(const modbus::Traffic& traffic) {
    using Kind = modbus::Traffic::Kind;
    if (!slices_.empty() && traffic.time < slices_.back().start) {
        slices_.clear();  // The laptop's clock was set back.
    }
    if (slices_.empty() || traffic.time >= slices_.back().start + kHealthSlice) {
        std::erase_if(slices_,
                      [&](const Slice& slice) { return slice.start + kHealthWindow < traffic.time; });
        slices_.push_back({traffic.time});
    }
    Tally& tally = slices_.back().units[traffic.unit];
    switch (traffic.kind) {
    case Kind::Request:
        ++tally.requests;
        isHurried_ =
            lastReplyOf_.contains(traffic.unit) && traffic.time - lastReplyOf_[traffic.unit] < kUsualPause;
        tally.hurried += isHurried_ ? 1 : 0;
        sentAt_ = traffic.time;
        outage_.reset();
        break;
    case Kind::Reply:
        addReply(traffic, tally);
        lastReplyOf_[traffic.unit] = traffic.time;
        sentAt_.reset();
        break;
    case Kind::Echo:
        ++tally.echoes;
        break;
    case Kind::Discarded:
        addDiscarded(traffic, tally);
        break;
    case Kind::Failure:
        addFailure(traffic, tally);
        break;
    }
}

void HealthMeter::addFailure(const modbus::Traffic& traffic, Tally& tally) {
    const Error error = traffic.error.value_or(errc::kLinkLost);
    tally.occupied += std::clamp<Duration>(traffic.time - sentAt_.value_or(traffic.time), {}, kHealthWindow);
    sentAt_.reset();
    if (error.is(errc::kTimeout) || error.is(errc::kUnitNotAnswering)) {
        ++tally.timeouts;
        tally.hurriedTimeouts += isHurried_ && !error.cause ? 1 : 0;
    } else if (error.is(errc::kBadFrame)) {
        ++tally.damaged;
    } else if (error.is(errc::kBadReply)) {
        ++tally.mismatched;
    } else if (!error.is(errc::kUnsureReply)) {
        // Holding back from a line that is in use is no loose cable.
        tally.linkFailures += error.is(errc::kLineHasMaster) || error.is(errc::kLineNotQuiet) ? 0 : 1;
        outage_ = error;
    }
}

LinkHealth HealthMeter::read(UtcTime now) const {
    LinkHealth health;
    for (const Slice& slice : slices_) {
        if (slice.start + kHealthWindow < now || slice.start > now + kHealthSlice) {
            continue;
        }
        health.span = std::max<Duration>(health.span, now - slice.start);
        health.outage = outage_;
        for (const auto& [unit, tally] : slice.units) {
            health.units[unit] += tally;
            health.total += tally;
        }
    }
    return health;
}

}  // namespace panelside
