#include "core/modbus/exchanger.h"

#include <algorithm>

#include "core/modbus/errors.h"

namespace panelside::modbus {
namespace {

/// Each late reply starts the time-out anew. This many end the try, however much else is still pending.
constexpr int kMostRestarts = 8;

ErrorCode reasonToDiscard(FrameRole role) {
    return role == FrameRole::LateReply ? errc::kLateReply
           : role == FrameRole::Misfit  ? errc::kBadReply
                                        : errc::kStrayFrame;
}

/// So that replies compare by what they say, whatever number a device puts on them.
Frame withoutTransaction(Frame frame) {
    frame.transaction = 0;
    return frame;
}

}  // namespace

Exchanger::Outcome Exchanger::ask(const Request& request, bool isRetry) {
    const Instant start = clock_.now();
    Status line = wire_.send(request);
    report(Traffic::Kind::Request, request, wire_.lastFrame());
    const bool numbered = isNumbered(request);
    Exchange exchange{
        .attempt = {.request = &request,
                    .shape = expectedReply(request),
                    .isRetry = isRetry,
                    .transaction = wire_.transaction(),
                    .sent = start,
                    .timeout = timeoutOf(request),
                    .deadline = std::max(clock_.now(), wire_.lastActivity()) + timeoutOf(request)},
        .matcher = numbered ? static_cast<ReplyMatcher&>(transactionMatcher_) : serialMatcher_,
        .mismatches = {options_.framing, request,
                       numbered ? std::optional(wire_.transaction()) : std::nullopt}};
    exchange.matcher.onSent(exchange.attempt);
    const Instant heardBefore = wire_.lastReceived();
    if (line) {
        line = listen(exchange);
    }
    exchange.matcher.onEnd(clock_.now());

    const bool wasSilent = !exchange.reply && wire_.lastReceived() == heardBefore;
    if (!exchange.mismatches.hasEcho() && !exchange.mismatches.hasNoise() &&
        (exchange.reply || (line && wasSilent))) {
        wire_.heardNoEcho();
    }
    return {conclude(exchange, line), wasSilent};
}

Status Exchanger::broadcast(const Request& request) {
    Status sent = wire_.send(request);
    report(Traffic::Kind::Request, request, wire_.lastFrame());
    return sent;
}

Status Exchanger::listen(Exchange& exchange) {
    const Try& attempt = exchange.attempt;
    const ReplyMatcher& matcher = exchange.matcher;
    // A frame that has begun may finish, however slow the line, but not for ever.
    const Duration overtime =
        attempt.timeout + 2 * wire_.wireTime(attempt.shape ? attempt.shape->size : kMaxPduSize);
    const Instant lastChance = attempt.deadline + kMostRestarts * overtime;
    Status line;
    while (matcher.isListening()) {
        const Instant deadline = matcher.deadline();
        auto piece =
            wire_.receive(std::clamp(wire_.pendingUntil().value_or(deadline), deadline, deadline + overtime));
        if (!piece) {
            line = fail(piece.error());
            break;
        }
        const bool wasPiece = piece->has_value();
        if (wasPiece) {
            hear(exchange, std::move(**piece));
        }
        const Instant now = clock_.now();
        if (now >= std::min(lastChance, matcher.deadline() + overtime) ||
            (!wasPiece && now >= wire_.pendingUntil().value_or(now))) {
            break;
        }
    }
    while (auto piece = matcher.isListening() ? wire_.flush() : wire_.received()) {
        hear(exchange, std::move(*piece));
    }
    return line;
}

void Exchanger::hear(Exchange& exchange, Piece piece) {
    const Request& request = *exchange.attempt.request;
    if (piece.kind == Piece::Kind::Echo) {
        exchange.mismatches.addEcho(piece.bytes);
        report(Traffic::Kind::Echo, request, piece.bytes);
    } else if (piece.kind == Piece::Kind::Noise) {
        exchange.matcher.onNoise(piece.bytes.size(), wire_.startsLikeReply(piece.bytes), clock_.now());
        exchange.mismatches.addNoise(piece.bytes);
        reportDiscarded(piece, errc::kStrayBytes, &request);
    } else {
        hearFrame(exchange, std::move(piece));
    }
}

void Exchanger::hearFrame(Exchange& exchange, Piece piece) {
    const Request& request = *exchange.attempt.request;
    if (!isNumbered(request)) {
        piece.frame = withoutTransaction(std::move(piece.frame));
    }
    if (!exchange.reply) {
        exchange.matcher.postpone(wire_.wireTime(piece.frame.pdu.size()));
    }
    const FrameRole role = exchange.matcher.onFrame(piece.frame, wire_.lastReceived());
    if (role == FrameRole::Reply) {
        if (exchange.reply) {
            reportDiscarded(*exchange.reply, errc::kLateReply, &request);
        }
        exchange.reply = std::move(piece);
        exchange.roundTrip = wire_.lastReceived() - exchange.attempt.sent;
        return;
    }
    if (role == FrameRole::LateReply) {
        exchange.mismatches.addLateReply(piece.bytes);
    } else {
        exchange.mismatches.addFrame(piece.frame, piece.bytes);
    }
    exchange.hasMisfit = exchange.hasMisfit || role == FrameRole::Misfit;
    // The monitor takes stray frames for a second device or master, which another number is no sign of.
    const bool hasOtherNumber =
        isNumbered(request) && piece.frame.transaction != exchange.attempt.transaction;
    reportDiscarded(piece, hasOtherNumber ? errc::kLateReply : reasonToDiscard(role), &request);
}

Result<Pdu> Exchanger::conclude(Exchange& exchange, const Status& line) {
    const Request& request = *exchange.attempt.request;
    if (exchange.reply) {
        wire_.heardReply();
        if (exchange.matcher.state() == MatchState::Ambiguous) {
            reportDiscarded(*exchange.reply, errc::kUnsureReply, &request);
            return fail(failureOf(exchange));
        }
        roundTrip_ = exchange.roundTrip;
        report(Traffic::Kind::Reply, request, exchange.reply->bytes, exchange.reply->frame.pdu);
        return std::move(exchange.reply->frame.pdu);
    }
    const Error failure = line ? failureOf(exchange) : line.error();
    // An echo or a late reply says nothing of why the line was lost.
    const bool isExplained =
        line ? !failure.is(errc::kUnsureReply) : exchange.mismatches.hasNoise() || exchange.hasMisfit;
    const auto mismatch = isExplained ? exchange.mismatches.explain() : std::nullopt;
    return fail(mismatch ? failure.because(*mismatch) : failure);
}

Error Exchanger::failureOf(const Exchange& exchange) const {
    const Fact unit("unit", exchange.attempt.request->unit);
    if (exchange.matcher.state() == MatchState::Ambiguous) {
        return {errc::kUnsureReply, {unit}};
    }
    if (exchange.hasMisfit) {
        return {errc::kBadReply, {unit}};
    }
    if (exchange.mismatches.hasNoise()) {
        return {errc::kBadFrame, {unit}};
    }
    const auto waited = std::chrono::ceil<std::chrono::milliseconds>(exchange.attempt.timeout);
    return {errc::kTimeout, {unit, {"timeout", waited.count()}}};
}

Result<bool> Exchanger::overhear(Instant time) {
    return wire_.receive(time).map([&](const std::optional<Piece>& piece) {
        if (piece) {
            hearIdle(*piece);
        }
        return piece.has_value();
    });
}

void Exchanger::dropUnfinished() {
    while (const auto piece = wire_.flush()) {
        hearIdle(*piece);
    }
}

void Exchanger::hearIdle(const Piece& piece) {
    if (piece.kind != Piece::Kind::Frame) {
        serialMatcher_.onIdleNoise(clock_.now());
        reportDiscarded(piece, errc::kStrayBytes, nullptr);
        return;
    }
    const FrameRole role = serialMatcher_.onIdleFrame(withoutTransaction(piece.frame), clock_.now());
    // Nobody else speaks on a TCP connection.
    reportDiscarded(piece, options_.framing == Framing::Tcp ? errc::kLateReply : reasonToDiscard(role),
                    nullptr);
}

bool Exchanger::isNumbered(const Request& request) const {
    return options_.framing == Framing::Tcp && !request.quirks.ignoresTransactionId;
}

Duration Exchanger::pauseAround(const Request& request) const {
    return std::max(options_.framing == Framing::Rtu ? interFrameGap(options_) : Duration(),
                    request.pacing.frameGap);
}

void Exchanger::reportDiscarded(const Piece& piece, ErrorCode reason, const Request* request) {
    if (!observer_) {
        return;
    }
    const bool isFrame = piece.kind == Piece::Kind::Frame;
    const std::uint8_t unit = isFrame || request == nullptr ? piece.frame.unit : request->unit;
    observer_({.kind = Traffic::Kind::Discarded,
               .time = clock_.utcNow(),
               .unit = unit,
               .frame = piece.bytes,
               .request = request != nullptr ? request->pdu : Pdu(),
               .reply = piece.frame.pdu,
               .error = Error(reason, {{"unit", unit}})});
}

void Exchanger::report(Traffic::Kind kind, const Request& request, const Bytes& frame, const Pdu& reply) {
    if (observer_) {
        const bool isReply = kind == Traffic::Kind::Reply;
        const auto heldFor = std::chrono::floor<std::chrono::milliseconds>(
            isReply ? clock_.now() - wire_.lastReceived() : Duration());
        observer_({kind, clock_.utcNow() - heldFor, request.unit, frame, request.pdu, reply,
                   isReply ? roundTrip_ : Duration()});
    }
}

void Exchanger::reportFailure(const Request& request, const Error& error) {
    if (observer_) {
        observer_({.kind = Traffic::Kind::Failure,
                   .time = clock_.utcNow(),
                   .unit = request.unit,
                   .request = request.pdu,
                   .error = error});
    }
}

}  // namespace panelside::modbus
