#include "core/modbus/exchanger.h"

#include "core/modbus/errors.h"

namespace panelside::modbus {
namespace {

// Modbus over Serial Line V1.02, section 2.5.1.1.
constexpr Duration kShortestRtuGap{1750};
constexpr Duration kCopyMargin = std::chrono::milliseconds(20);
constexpr int kTimeoutsOfDistrust = 20;

}  // namespace

Exchanger::Outcome Exchanger::ask(const Request& request, int tries) {
    Try attempt{.request = request, .isFirst = tries == 0, .start = clock_.now()};
    if (attempt.isFirst) {
        distrusted_.reset();
        isWary_ = options_.framing != Framing::Tcp && request.effect == Effect::Read &&
                  stragglers_.mayMeet(request, attempt.start);
    }
    attempt.isWary = isWary_;
    Status status = wire_.send(request);
    report(Traffic::Kind::Request, request, wire_.lastFrame());
    if (options_.framing != Framing::Tcp) {
        ledger_.sent(request, attempt.start);
    }
    attempt.shape = expectedReply(request);
    attempt.deadline = std::max(clock_.now(), wire_.lastActivity()) + timeoutOf(request);
    const Instant heardBefore = wire_.lastReceived();
    if (status) {
        status = collect(attempt);
    }
    const bool wasSilent = !attempt.reply && wire_.lastReceived() == heardBefore;
    if (status && !attempt.heardEcho && !attempt.heardNoise && (attempt.reply || wasSilent)) {
        wire_.heardNoEcho();
    }
    if (attempt.reply) {
        return {accept(attempt)};
    }
    if (options_.framing != Framing::Tcp && !attempt.heardDamagedReply) {
        stragglers_.expect(request, clock_.now() + kTimeoutsOfDistrust * timeoutOf(request));
    }
    return {fail(status ? explainFailure(attempt) : status.error()), wasSilent};
}

Status Exchanger::broadcast(const Request& request) {
    Status sent = wire_.send(request);
    report(Traffic::Kind::Request, request, wire_.lastFrame());
    return sent;
}

Status Exchanger::collect(Try& attempt) {
    // Bytes that keep coming may finish, however slow the line, but not for ever.
    const Duration overtime =
        timeoutOf(attempt.request) + 2 * wire_.wireTime(attempt.shape ? attempt.shape->size : kMaxPduSize);
    const Instant lastChance = attempt.deadline + 8 * overtime;
    Status status;
    while (!attempt.reply || attempt.doubt != Doubt::None) {
        const auto pending = wire_.pendingUntil();
        const Instant end =
            std::clamp(pending.value_or(attempt.deadline), attempt.deadline, attempt.deadline + overtime);
        auto piece = wire_.receive(end);
        if (!piece) {
            status = fail(piece.error());
            break;
        }
        const bool wasPiece = piece->has_value();
        if (wasPiece) {
            sort(attempt, std::move(**piece));
        }
        const Instant now = clock_.now();
        if (now >= std::min(lastChance, attempt.deadline + overtime) ||
            (!wasPiece && now >= wire_.pendingUntil().value_or(now))) {
            break;
        }
    }
    while (auto piece = attempt.reply && attempt.doubt == Doubt::None ? wire_.received() : wire_.flush()) {
        sort(attempt, std::move(*piece));
    }
    return status;
}

void Exchanger::sort(Try& attempt, Piece piece) {
    const Request& request = attempt.request;
    if (piece.kind == Piece::Kind::Frame && !attempt.reply) {
        attempt.deadline += wire_.wireTime(piece.frame.pdu.size());  // The unit could not speak meanwhile.
    }
    if (piece.kind == Piece::Kind::Echo) {
        attempt.heardEcho = true;
        report(Traffic::Kind::Echo, request, piece.bytes);
    } else if (piece.kind == Piece::Kind::Noise) {
        attempt.heardNoise = true;
        attempt.noiseSize += piece.bytes.size();
        attempt.heardDamagedReply |= wire_.startsLikeReply(piece.bytes);
        discard(piece, errc::kStrayBytes, &request);
    } else if (options_.framing != Framing::Tcp) {
        sortSerialFrame(attempt, std::move(piece));
    } else if ((piece.frame.transaction != wire_.transaction() && !request.quirks.ignoresTransactionId) ||
               attempt.reply) {
        discard(piece, attempt.reply ? errc::kStrayFrame : errc::kLateReply, &request);
    } else if (piece.frame.unit == request.unit &&
               replyFits(request.pdu[0], attempt.shape, piece.frame.pdu)) {
        attempt.roundTrip = wire_.lastReceived() - attempt.start;
        attempt.reply = std::move(piece);
    } else {
        attempt.heardMisfit = true;
        discard(piece, errc::kBadReply, &request);
    }
}

void Exchanger::sortSerialFrame(Try& attempt, Piece piece) {
    const Request& request = attempt.request;
    const Instant now = clock_.now();
    const bool isOurUnit = piece.frame.unit == request.unit;
    const bool fits = isOurUnit && replyFits(request.pdu[0], attempt.shape, piece.frame.pdu);
    const auto payee = ledger_.credit(piece.frame, now);
    if (fits && attempt.firstFit) {
        attempt.isContested |= attempt.isWary && piece.frame != *attempt.firstFit;
    } else if (fits) {
        attempt.firstFit = piece.frame;
    }
    if (fits && payee == ReplyLedger::Payee::ThisExchange) {
        hold(attempt, std::move(piece));
        awaitOwnReply(attempt);
    } else if (payee != ReplyLedger::Payee::Nobody) {
        if (isOurUnit && !attempt.reply) {
            // The unit gets to our request only now, if it heard it at all.
            const auto soon = ledger_.listenUntil(request.unit, timeoutOf(request));
            attempt.deadline =
                fits && soon && request.effect != Effect::Write ? *soon : now + timeoutOf(request);
        }
        if (fits) {
            attempt.creditedEarlier = true;
        }
        discard(piece, errc::kLateReply, &request);
    } else if (fits && attempt.reply) {
        // Two answers to one question: we can choose only if one is known to be a copy.
        if (attempt.doubt != Doubt::None && piece.frame != attempt.reply->frame) {
            hold(attempt, std::move(piece));
            return;
        }
        attempt.isContested |= piece.frame != attempt.reply->frame && piece.frame != previous_.reply;
        discard(piece, errc::kStrayFrame, &request);
    } else if (isOurUnit && piece.frame != previous_.reply) {
        attempt.heardMisfit = true;
        discard(piece, errc::kBadReply, &request);
    } else {
        discardUnasked(piece);
    }
}

void Exchanger::hold(Try& attempt, Piece piece) {
    if (attempt.reply) {
        discard(*attempt.reply, errc::kLateReply, &attempt.request);
    }
    attempt.roundTrip = wire_.lastReceived() - attempt.start;
    attempt.doubt = doubtAbout(attempt, piece.frame);
    attempt.reply = std::move(piece);
    // Listening through the pause that must follow anyway costs the line nothing. It does delay the reading's
    // time stamp, so for the everyday case it is only the gap in which a next frame would begin.
    if (attempt.doubt == Doubt::Faint) {
        attempt.deadline = wire_.lastReceived() + frameGap();
        return;
    }
    const Duration gap = std::max(frameGap(), kShortestRtuGap);
    attempt.deadline = wire_.lastReceived() + std::max(pauseAround(attempt.request), gap);
    const Duration usual = previous_.roundTrip;
    const bool isUnusuallyLate = attempt.roundTrip > usual * 5 / 4 + kShortestRtuGap;
    if (attempt.doubt == Doubt::Strong || !isProvenSingle_ || isUnusuallyLate) {
        // A device's own pause runs meanwhile.
        const Duration wait = gap + std::min(usual + kCopyMargin, timeoutOf(attempt.request));
        attempt.deadline = std::max(attempt.deadline, wire_.lastReceived() + wait);
    } else if (attempt.roundTrip < usual * 3 / 4) {
        attempt.deadline = std::max(attempt.deadline, attempt.start + usual * 3 / 2);
    }
}

/// If the reply in hand is a straggler, the true one is still to come.
void Exchanger::awaitOwnReply(Try& attempt) {
    const Request& request = attempt.request;
    attempt.isWary |= request.effect == Effect::Read && stragglers_.isEarly(request, attempt.roundTrip);
    if (attempt.isWary) {
        const Duration due = std::max(stragglers_.dueWithin(request), attempt.roundTrip) + kCopyMargin;
        attempt.deadline = std::max(attempt.deadline, attempt.start + std::min(due, timeoutOf(request)));
        attempt.doubt = std::max(attempt.doubt, Doubt::Faint);
    }
}

Exchanger::Doubt Exchanger::doubtAbout(const Try& attempt, const Frame& reply) const {
    const Instant now = clock_.now();
    if (reply == distrusted_) {
        return Doubt::None;
    }
    const bool isSameQuestion = attempt.request.pdu == previous_.request;
    if (reply != previous_.reply) {
        return ledger_.isCopyExpected(reply, now) ? Doubt::Strong : Doubt::None;
    }
    const Duration onWire = wire_.wireTime(attempt.request.pdu.size()) + wire_.wireTime(reply.pdu.size());
    const bool isTooEarly = previous_.roundTrip >= onWire && attempt.roundTrip < onWire * 3 / 4;
    if (isSameQuestion && !isTooEarly && !attempt.heardDamagedReply) {
        return now < unsoundUntil_ ? Doubt::Slight : Doubt::Faint;
    }
    return isTooEarly || now < unsoundUntil_ || ledger_.isCopyExpected(reply, now) ? Doubt::Strong
                                                                                   : Doubt::Slight;
}

Result<Pdu> Exchanger::accept(Try& attempt) {
    const Request& request = attempt.request;
    Piece& reply = *attempt.reply;
    if (attempt.doubt == Doubt::Faint || attempt.doubt == Doubt::Slight) {
        attempt.doubt = doubtAbout(attempt, reply.frame);  // What followed it may have been the true reply.
    }
    // That much noise may be the true reply, damaged, and the frame in hand a straggler or a copy.
    attempt.isContested |=
        (attempt.isWary || attempt.doubt != Doubt::None) && attempt.noiseSize >= reply.bytes.size();
    // A write is not sent again for a mere doubt: its read-back settles that.
    if (attempt.isContested || (attempt.doubt == Doubt::Strong && request.effect == Effect::Read)) {
        distrusted_ = reply.frame;
        discard(reply, errc::kUnsureReply, &request);
        return fail(errc::kUnsureReply, {{"unit", request.unit}});
    }
    roundTrip_ = attempt.roundTrip;
    report(Traffic::Kind::Reply, request, reply.bytes, reply.frame.pdu);
    if (options_.framing != Framing::Tcp) {
        // Asking again for a doubt must not prolong that doubt for ever.
        if (!attempt.isFirst && !ledger_.isCopyExpected(reply.frame, clock_.now())) {
            ledger_.expectCopy(reply.frame, clock_.now() + kTimeoutsOfDistrust * timeoutOf(request));
        }
        isProvenSingle_ |= !previous_.request.empty() && request.pdu != previous_.request;
        stragglers_.answered(request, roundTrip_);
        previous_ = {request.pdu, reply.frame, roundTrip_};
    }
    return std::move(reply.frame.pdu);
}

Error Exchanger::explainFailure(const Try& attempt) {
    const Fact unit("unit", attempt.request.unit);
    if (attempt.creditedEarlier) {
        return {errc::kUnsureReply, {unit}};
    }
    if (attempt.heardMisfit) {
        return {errc::kBadReply, {unit}};
    }
    if (attempt.heardDamagedReply) {
        ledger_.creditDamaged(attempt.request.unit);
    }
    if (attempt.heardNoise) {
        return {errc::kBadFrame, {unit}};
    }
    const auto waited = std::chrono::ceil<std::chrono::milliseconds>(timeoutOf(attempt.request));
    return {errc::kTimeout, {unit, {"timeout", waited.count()}}};
}

Result<bool> Exchanger::overhear(Instant time) {
    return wire_.receive(time).map([&](const std::optional<Piece>& piece) {
        if (piece) {
            discardUnasked(*piece);
        }
        return piece.has_value();
    });
}

void Exchanger::dropUnfinished() {
    while (const auto piece = wire_.flush()) {
        discardUnasked(*piece);
    }
}

void Exchanger::discardUnasked(const Piece& piece) {
    const Instant now = clock_.now();
    if (piece.kind != Piece::Kind::Frame) {
        discard(piece, errc::kStrayBytes, nullptr);
    } else if (options_.framing == Framing::Tcp ||
               ledger_.credit(piece.frame, now) != ReplyLedger::Payee::Nobody) {
        discard(piece, errc::kLateReply, nullptr);
    } else {
        discard(piece, errc::kStrayFrame, nullptr);
    }
}

Duration Exchanger::frameGap() const {
    const bool isSerial = options_.characterTime != Duration();
    return isSerial ? std::max(options_.characterTime * 7 / 2, kShortestRtuGap) : Duration();
}

Duration Exchanger::pauseAround(const Request& request) const {
    return std::max(options_.framing == Framing::Rtu ? frameGap() : Duration(), request.pacing.frameGap);
}

void Exchanger::discard(const Piece& piece, ErrorCode reason, const Request* request) {
    const bool isFrame = piece.kind == Piece::Kind::Frame;
    if (options_.framing != Framing::Tcp && reason.id != errc::kUnsureReply.id) {
        unsoundUntil_ = clock_.now() + kTimeoutsOfDistrust * options_.timeout;
        if (isFrame) {
            ledger_.expectCopy(piece.frame, unsoundUntil_);
        }
    }
    if (!observer_) {
        return;
    }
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
