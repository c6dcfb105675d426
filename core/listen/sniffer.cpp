#include "core/listen/sniffer.h"

#include <utility>

#include "core/listen/errors.h"
#include "core/modbus/errors.h"

namespace panelside::listening {
namespace {

using modbus::Frame;
using modbus::Traffic;

/// The other master's time-out is not known. Few wait longer than this.
constexpr Duration kReplyWindow = std::chrono::seconds(5);
/// Few masters give up sooner than this, so what comes within it is no new request.
constexpr Duration kPromptReply = std::chrono::milliseconds(200);
/// How long a reply in doubt waits for the second one that would prove it late.
constexpr Duration kHoldInDoubt = std::chrono::seconds(1);
/// A driver that switches on or off can add a byte. More than two may be what is left of a request.
constexpr std::size_t kHarmlessNoise = 2;
/// A master that writes ever new values must not fill the memory.
constexpr std::size_t kMostRemembered = 4096;

bool hasNoSizeRule(const modbus::Pdu& pdu) {
    return modbus::standardRequestSize(pdu).kind == modbus::PduSize::Kind::NoRule;
}

}  // namespace

Sniffer::Sniffer(const LinkConfig& link, const Clock& clock, ShapeRule vendorShape)
    : clock_(clock),
      vendorShape_(std::move(vendorShape)),
      replyWindow_(std::max<Duration>(kReplyWindow, std::chrono::milliseconds(link.timeoutMs))),
      finder_(link.framing) {}

std::vector<Traffic> Sniffer::hear(ByteView bytes) {
    finder_.add(bytes, clock_.now());
    return advance(clock_.now());
}

std::vector<Traffic> Sniffer::finish() {
    std::vector<Traffic> rest = advance(clock_.now() + kHoldInDoubt);
    expected_.request.reset();
    return rest;
}

std::vector<Traffic> Sniffer::advance(Instant now) {
    while (const auto piece = finder_.next(expected_, now)) {
        if (piece->start - requestEnd_ > replyWindow_) {
            failPending(errc::kUnitNotAnswering, piece->start);
        }
        if (piece->frame) {
            takeFrame(*piece, *piece->frame);
        } else {
            takeNoise(*piece);
        }
    }
    const Instant understoodUntil = finder_.waitingSince().value_or(now);
    if (understoodUntil - requestEnd_ > replyWindow_) {
        failPending(errc::kUnitNotAnswering, clock_.now());
    }
    std::vector<Traffic> settled;
    for (; !entries_.empty() && entries_.front().heldUntil <= understoodUntil; entries_.pop_front()) {
        settled.push_back(std::move(entries_.front().traffic));
    }
    return settled;
}

void Sniffer::takeNoise(const Piece& piece) {
    report({.kind = Traffic::Kind::Discarded, .frame = piece.bytes, .error = errc::kStrayBytes}, piece.end);
    noiseSinceRequest_ += piece.bytes.size();
    if (noiseSinceRequest_ > kHarmlessNoise) {
        failPending(errc::kBadFrame, piece.end);
    }
    if (piece.bytes.size() > kHarmlessNoise) {
        dropHeldReplies(std::nullopt);
    }
}

void Sniffer::takeFrame(const Piece& piece, const Frame& frame) {
    if (answersPending(piece, frame)) {
        takeReply(piece, frame);
    } else if (isStandardRequest(frame.pdu) || hasNoSizeRule(frame.pdu)) {
        takeRequest(piece, frame);
    } else {
        dropHeldReplies(frame.unit);
        report({.kind = Traffic::Kind::Discarded,
                .unit = frame.unit,
                .frame = piece.bytes,
                .reply = frame.pdu,
                .error = Error(errc::kStrayFrame, {{"unit", frame.unit}})},
               piece.end);
    }
}

bool Sniffer::answersPending(const Piece& piece, const Frame& frame) const {
    const auto& request = expected_.request;
    if (!request || frame.unit != request->unit ||
        !modbus::replyFits(request->pdu.front(), expected_.shape, frame.pdu)) {
        return false;
    }
    const bool mayBeRequest = isStandardRequest(frame.pdu) || (!expected_.shape && hasNoSizeRule(frame.pdu));
    if (!mayBeRequest) {
        return true;
    }
    // The reply to a single write is the same as its retry, and one with 17 to 24 bits can spell a request.
    const bool isAcknowledgement = expected_.shape && expected_.shape->prefix == request->pdu;
    return isPrompt(piece, frame.unit) &&
           (isAcknowledgement || !expected_.knownRequests.contains({frame.unit, frame.pdu}));
}

bool Sniffer::isPrompt(const Piece& piece, std::uint8_t unit) const {
    const auto known = longestDelay_.find(unit);
    const Duration usual = known == longestDelay_.end() ? Duration() : known->second * 3 / 2;
    return piece.start - requestEnd_ <= std::max(kPromptReply, usual);
}

void Sniffer::takeRequest(const Piece& piece, const Frame& frame) {
    failPending(errc::kUnitNotAnswering, piece.start);
    report({.kind = Traffic::Kind::Request, .unit = frame.unit, .frame = piece.bytes, .request = frame.pdu},
           piece.start);
    if (expected_.knownRequests.size() == kMostRemembered) {
        expected_.knownRequests.clear();
    }
    expected_.knownRequests.emplace(frame.unit, frame.pdu);
    expected_.request = frame;
    expected_.shape =
        modbus::expectedReply({.pdu = frame.pdu, .shape = vendorShape_ ? vendorShape_(frame) : std::nullopt});
    requestStart_ = piece.start;
    requestEnd_ = piece.end;
    noiseSinceRequest_ = 0;
}

void Sniffer::takeReply(const Piece& piece, const Frame& frame) {
    const Frame request = std::exchange(expected_.request, std::nullopt).value_or(Frame());
    const bool isInDoubt = std::ranges::any_of(unanswered_, [&](const Unanswered& earlier) {
        return piece.start - earlier.time <= replyWindow_ && earlier.request.unit == frame.unit &&
               earlier.request != request &&
               modbus::replyFits(earlier.request.pdu.front(), earlier.shape, frame.pdu);
    });
    Entry& entry = report({.kind = Traffic::Kind::Reply,
                           .unit = frame.unit,
                           .frame = piece.bytes,
                           .request = request.pdu,
                           .reply = frame.pdu,
                           .roundTrip = piece.end - requestStart_},
                          piece.end);
    if (isInDoubt) {
        entry.heldUntil = piece.end + kHoldInDoubt;
    } else if (!isStandardRequest(frame.pdu)) {
        longestDelay_[frame.unit] = std::max(longestDelay_[frame.unit], piece.start - requestEnd_);
    }
}

void Sniffer::failPending(ErrorCode code, Instant time) {
    const auto request = std::exchange(expected_.request, std::nullopt);
    // Only an APB answers as unit 0. To all others it is a broadcast, which has not failed.
    if (!request || request->unit == 0) {
        return;
    }
    report({.kind = Traffic::Kind::Failure,
            .unit = request->unit,
            .request = request->pdu,
            .error = Error(code, {{"unit", request->unit}})},
           time);
    // Its reply was most likely the noise, and is not still to come.
    if (code.id == errc::kBadFrame.id) {
        return;
    }
    unanswered_.push_back({*request, expected_.shape, requestEnd_});
    while (unanswered_.size() > kMostRemembered || requestEnd_ - unanswered_.front().time > replyWindow_) {
        unanswered_.pop_front();
    }
}

/// One reply too many, or noise that may hide one, shows that the replies were out of step.
void Sniffer::dropHeldReplies(std::optional<std::uint8_t> unit) {
    for (Entry& entry : entries_) {
        if (entry.heldUntil && unit.value_or(entry.traffic.unit) == entry.traffic.unit) {
            entry.heldUntil.reset();
            entry.traffic.kind = Traffic::Kind::Discarded;
            entry.traffic.error = Error(errc::kLateReply, {{"unit", entry.traffic.unit}});
        }
    }
}

Sniffer::Entry& Sniffer::report(Traffic traffic, Instant time) {
    traffic.time = clock_.utcNow() - std::chrono::floor<std::chrono::milliseconds>(clock_.now() - time);
    return entries_.emplace_back(Entry{std::move(traffic)});
}

}  // namespace panelside::listening
