#include "core/modbus/serial_matcher.h"

#include <algorithm>

namespace panelside::modbus {
namespace {

/// Modbus over Serial Line V1.02, section 2.5.1.1, for baud rates above 19,200.
constexpr Duration kShortestFrameGap{1750};
/// A USB adapter holds bytes back for up to 16 ms.
constexpr Duration kUsbLatency = std::chrono::milliseconds(20);
/// A unit's round trips lie within a quarter of each other. An old frame comes at any time.
constexpr int kRoundTripSpread = 4;

bool isOnTime(Duration roundTrip, Duration usual) {
    const Duration spread = usual / kRoundTripSpread;
    return roundTrip >= usual - spread && roundTrip <= usual + spread + kShortestFrameGap;
}

}  // namespace

Duration interFrameGap(const ClientOptions& options) {
    const bool isSerial = options.characterTime != Duration();
    return isSerial ? std::max(options.characterTime * 7 / 2, kShortestFrameGap) : Duration();
}

void SerialMatcher::onSent(const Try& attempt) {
    try_ = attempt;
    received_ = {};
    // Judged once: the request's own late reply does it no harm.
    if (!attempt.isRetry) {
        request_ = {.mayMeetOverdueReply =
                        attempt.request->effect == Effect::Read && history_.isOverdueReplyExpected(attempt)};
    }
    pending_.add(*attempt.request, attempt.sent);
    enter(MatchState::AwaitingReply);
    listenUntil(attempt.deadline);
}

FrameRole SerialMatcher::onFrame(const Frame& frame, Instant now) {
    if (pending_.match(frame, now) == PendingRequests::Match::EarlierRequest) {
        return onLateReply(frame, now);
    }
    if (!try_.fits(frame)) {
        const bool isMisfit = frame.unit == try_.request->unit && frame != history_.lastAnswer().reply;
        return discard(frame, isMisfit ? FrameRole::Misfit : FrameRole::Stray, now);
    }
    return received_.reply ? onSecondReply(frame, now) : onFirstReply(frame, now);
}

FrameRole SerialMatcher::onLateReply(const Frame& frame, Instant now) {
    if (state() == MatchState::AwaitingReply && frame.unit == try_.request->unit) {
        // The unit gets to our request only now. But a frame that fits may well have been our own reply,
        // after a lost request: then a read does better to ask again soon.
        const bool mayAskAgain = try_.fits(frame) && try_.request->effect != Effect::Write;
        const auto soon = mayAskAgain ? pending_.nextLateReplyDue(frame.unit, try_.timeout) : std::nullopt;
        listenUntil(soon.value_or(now + try_.timeout));
    }
    if (try_.fits(frame) && !received_.lookalike) {
        received_.lookalike = frame;
    }
    return discard(frame, FrameRole::LateReply, now);
}

FrameRole SerialMatcher::onFirstReply(const Frame& frame, Instant now) {
    received_.reply = frame;
    received_.roundTrip = now - try_.sent;
    if (request_.mayMeetOverdueReply && received_.lookalike && frame != *received_.lookalike) {
        enter(MatchState::Ambiguous);  // The two may have come in either order.
    } else if (const auto time = confirmationTime(frame, now)) {
        enter(MatchState::Confirming);
        listenUntil(now + *time);
    } else {
        enter(MatchState::Answered);
    }
    return FrameRole::Reply;
}

/// Of two answers to one request, one can be chosen only if the other is known to be old.
FrameRole SerialMatcher::onSecondReply(const Frame& frame, Instant now) {
    const Frame first = *received_.reply;
    if (frame == first || state() == MatchState::Ambiguous) {
        return discard(frame, FrameRole::Stray, now);
    }
    if (!request_.mayMeetOverdueReply && mayBeDuplicate(first, now)) {
        history_.addDiscarded(first, now);
        return onFirstReply(frame, now);
    }
    if (request_.mayMeetOverdueReply || frame != history_.lastAnswer().reply) {
        enter(MatchState::Ambiguous);
    }
    return discard(frame, FrameRole::Stray, now);
}

void SerialMatcher::onNoise(std::size_t size, bool startsLikeReply, Instant now) {
    history_.addNoise(now);
    received_.hasDamagedReply = received_.hasDamagedReply || startsLikeReply;
    received_.noiseSize += size;
}

void SerialMatcher::onEnd(Instant now) {
    if (!received_.reply) {
        history_.addUnanswered(try_, now);
        if (received_.hasDamagedReply && !received_.lookalike) {
            pending_.matchDamaged(try_.request->unit);
        }
        enter(received_.lookalike ? MatchState::Ambiguous : MatchState::Unanswered);
        return;
    }
    if (state() == MatchState::Confirming) {
        enter(isInDoubt(*received_.reply, now) ? MatchState::Ambiguous : MatchState::Answered);
    }
    if (state() == MatchState::Answered) {
        history_.addAnswer(try_, *received_.reply, received_.roundTrip, now);
    } else {
        request_.doubted = received_.reply;
    }
}

FrameRole SerialMatcher::onIdleFrame(const Frame& frame, Instant now) {
    const bool isLate = pending_.match(frame, now) != PendingRequests::Match::None;
    return discard(frame, isLate ? FrameRole::LateReply : FrameRole::Stray, now);
}

FrameRole SerialMatcher::discard(const Frame& frame, FrameRole role, Instant now) {
    history_.addDiscarded(frame, now);
    return role;
}

bool SerialMatcher::mayBeDuplicate(const Frame& reply, Instant now) const {
    return reply != request_.doubted &&
           (reply == history_.lastAnswer().reply || history_.isDuplicateExpected(reply, now));
}

bool SerialMatcher::isLikelyDuplicate(const Frame& reply, Instant now) const {
    // The same answer to the same request is the everyday case, unless another reply began beside it.
    const bool isUnchangedValue =
        try_.request->pdu == history_.lastAnswer().request && !received_.hasDamagedReply;
    return mayBeDuplicate(reply, now) &&
           (history_.isDuplicateExpected(reply, now) || beatsTheBaudRate(reply) ||
            (history_.isDisturbed(now) && !isUnchangedValue));
}

/// It came sooner than the request and the reply could have crossed the line.
bool SerialMatcher::beatsTheBaudRate(const Frame& reply) const {
    const std::size_t characters =
        frameSize(options_.framing, try_.request->pdu.size()) + frameSize(options_.framing, reply.pdu.size());
    const Duration onWire = options_.characterTime * static_cast<int>(characters);
    // A virtual port always does.
    return history_.lastAnswer().roundTrip >= onWire &&
           received_.roundTrip < onWire - onWire / kRoundTripSpread;
}

/// Whether a reply that no second one has followed must be asked for again.
bool SerialMatcher::isInDoubt(const Frame& reply, Instant now) const {
    // That much noise may be the true reply, damaged.
    if (received_.noiseSize >= frameSize(options_.framing, reply.pdu.size())) {
        return true;
    }
    // A write is not failed for a mere likeness: its read-back settles that.
    return try_.request->effect == Effect::Read && isLikelyDuplicate(reply, now);
}

/// How long to listen for a second reply. Nothing if this one is beyond doubt.
std::optional<Duration> SerialMatcher::confirmationTime(const Frame& reply, Instant now) const {
    const Duration usual = history_.usualRoundTrip(try_);
    if (!mayBeDuplicate(reply, now)) {
        if (!request_.mayMeetOverdueReply) {
            return std::nullopt;
        }
        const Duration ownReplyDue = std::max(withMargin(usual), received_.roundTrip) + kUsbLatency;
        return std::max(Duration(), std::min(ownReplyDue, try_.timeout) - received_.roundTrip);
    }
    // The line must rest this long anyway, so listening costs it nothing.
    const Duration pause =
        std::max({interFrameGap(options_), kShortestFrameGap, try_.request->pacing.frameGap});
    const Duration anotherRoundTrip = std::max(pause, std::min(usual + kUsbLatency, try_.timeout));
    if (request_.mayMeetOverdueReply || history_.isDisturbed(now) || isLikelyDuplicate(reply, now)) {
        return anotherRoundTrip;
    }
    // Polling an unchanged value is the everyday case, and any wait delays the reading's time stamp.
    if (try_.request->pdu == history_.lastAnswer().request) {
        return interFrameGap(options_);
    }
    return history_.hasBeenTested() && isOnTime(received_.roundTrip, usual) ? pause : anotherRoundTrip;
}

}  // namespace panelside::modbus
