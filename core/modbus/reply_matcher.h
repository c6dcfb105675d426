#pragma once

#include "core/modbus/framing.h"

namespace panelside::modbus {

/// Where one try stands. docs/architecture.md has the transitions.
enum class MatchState {
    AwaitingReply,
    /// A reply is in hand, but it may be a duplicate or a late one, so a second is listened for.
    Confirming,
    Answered,
    /// A reply came that cannot be told from an earlier request's.
    Ambiguous,
    Unanswered,
};

/// What a received frame is to the request under way.
enum class FrameRole {
    /// It replaces any reply that is in hand.
    Reply,
    LateReply,
    /// It is addressed as the reply, but is of another function, size or content.
    Misfit,
    /// A duplicate, or another unit's frame.
    Stray,
};

/// One sending of a request.
struct Try {
    const Request* request = nullptr;
    std::optional<ReplyShape> shape;
    bool isRetry = false;
    std::uint16_t transaction = 0;
    Instant sent;
    Duration timeout{};
    /// When the time-out ends.
    Instant deadline;

    bool fits(const Frame& frame) const {
        return frame.unit == request->unit && replyFits(request->pdu[0], shape, frame.pdu);
    }
};

/// Decides which of the frames that arrive, if any, is the reply. It neither reads nor waits.
class ReplyMatcher {
public:
    virtual ~ReplyMatcher() = default;

    virtual void onSent(const Try& attempt) = 0;
    virtual FrameRole onFrame(const Frame& frame, Instant now) = 0;
    virtual void onNoise(std::size_t size, bool startsLikeReply, Instant now) = 0;
    /// Nothing more will come. The state is then Answered, Ambiguous or Unanswered.
    virtual void onEnd(Instant now) = 0;

    MatchState state() const { return state_; }
    bool isListening() const {
        return state_ == MatchState::AwaitingReply || state_ == MatchState::Confirming;
    }
    /// Until when to listen.
    Instant deadline() const { return deadline_; }
    /// Another frame had the line for so long, and the unit could not speak meanwhile.
    void postpone(Duration busy) { deadline_ += busy; }

protected:
    void enter(MatchState state) { state_ = state; }
    void listenUntil(Instant deadline) { deadline_ = deadline; }

private:
    MatchState state_ = MatchState::Unanswered;
    Instant deadline_;
};

}  // namespace panelside::modbus
