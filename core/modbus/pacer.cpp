#include "core/modbus/pacer.h"

#include <algorithm>

namespace panelside::modbus {
namespace {

/// How long a first write waits to see whether the server hangs up. Those that do take up to 50 ms.
constexpr Duration kHangUpWatch = std::chrono::milliseconds(250);
/// What devices get to carry out a broadcast: Modbus over Serial Line V1.02, section 2.4.1.
constexpr Duration kTurnaroundDelay = std::chrono::milliseconds(200);
/// A connection that answered this recently is not checked before a read.
constexpr Duration kJustNow = std::chrono::milliseconds(1);

}  // namespace

/// A request that goes into a connection which the server is about to close is lost. A read is simply
/// sent again, but a write never is, so it waits even while the server's habit is unknown.
Status Pacer::awaitHangUp(const Request& request) {
    const bool isExpected = wire_.afterReply() == Wire::AfterReply::HangsUp;
    const bool isFeared = wire_.afterReply() == Wire::AfterReply::Unknown && request.effect == Effect::Write;
    if (!wire_.isAfterFirstReply() || !(isExpected || isFeared)) {
        return {};
    }
    const Instant until =
        wire_.lastReceived() + std::max(kHangUpWatch, isExpected ? options_.timeout : Duration());
    while (clock_.now() < until) {
        if (const auto heard = exchanger_.overhear(until); !heard) {
            return fail(heard.error());
        }
    }
    return {};
}

Status Pacer::awaitLateReplies(std::uint8_t unit, Duration timeout) {
    while (const auto until = pending_.nextLateReplyDue(unit, timeout)) {
        const auto heard = exchanger_.overhear(*until);
        if (!heard) {
            return fail(heard.error());
        }
        if (!*heard) {
            pending_.keptSilent(unit);
        } else if (clock_.now() > *until + timeout) {
            break;  // Others never stop talking.
        }
    }
    return {};
}

Status Pacer::awaitPauses(const Request& request) {
    const Duration pause = std::max(lastPause_, exchanger_.pauseAround(request));
    const Instant now = clock_.now();
    Instant earliest = std::max(now, wire_.openedAt() + request.pacing.connectDelay);
    if (request.effect != Effect::Read) {
        earliest = std::max(earliest, lastWriteEnd_ + std::max(lastWriteGap_, request.pacing.writeGap));
    } else if (options_.framing == Framing::Tcp && pause == Duration() && earliest == now &&
               !wire_.pendingUntil() && now - wire_.lastReceived() < kJustNow) {
        return {};
    }
    const Instant giveUp = earliest + pause + exchanger_.timeoutOf(request);
    const auto rested = [&] {
        return std::min(giveUp, std::max({earliest, wire_.lastActivity() + pause,
                                          wire_.pendingUntil().value_or(earliest)}));
    };
    for (bool isRested = false; !isRested;) {
        const auto heard = exchanger_.overhear(rested());
        if (!heard) {
            return fail(heard.error());
        }
        isRested = clock_.now() >= (*heard ? giveUp : rested());
    }
    exchanger_.dropUnfinished();
    return {};
}

void Pacer::afterTry(const Request& request) {
    lastPause_ = exchanger_.pauseAround(request);
    if (request.effect != Effect::Read) {
        lastWriteEnd_ = clock_.now();
        lastWriteGap_ = request.pacing.writeGap;
    }
}

void Pacer::afterBroadcast(const Request& request) {
    lastPause_ = std::max(exchanger_.pauseAround(request), kTurnaroundDelay);
    lastWriteEnd_ = wire_.lastActivity() + kTurnaroundDelay;
    lastWriteGap_ = request.pacing.writeGap;
}

Instant Pacer::restedAt() const {
    return std::max(wire_.lastActivity() + lastPause_, lastWriteEnd_ + lastWriteGap_);
}

}  // namespace panelside::modbus
