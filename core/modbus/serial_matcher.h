#pragma once

#include "core/modbus/line_history.h"
#include "core/modbus/pending_requests.h"

namespace panelside::modbus {

/// RTU and ASCII, and TCP devices that return no transaction number. Such a reply does not say which request
/// it answers, so a late one or a duplicate can pass for the reply to the next request.
class SerialMatcher final : public ReplyMatcher {
public:
    SerialMatcher(PendingRequests& pending, const ClientOptions& options)
        : pending_(pending), options_(options), history_(options.timeout) {}

    void onSent(const Try& attempt) override;
    FrameRole onFrame(const Frame& frame, Instant now) override;
    void onNoise(std::size_t size, bool startsLikeReply, Instant now) override;
    void onEnd(Instant now) override;

    /// Between requests.
    FrameRole onIdleFrame(const Frame& frame, Instant now);
    void onIdleNoise(Instant now) { history_.addNoise(now); }

private:
    /// What holds for a request and all its retries.
    struct RequestState {
        bool mayMeetOverdueReply = false;
        /// The reply that left an earlier try ambiguous. If it comes again, it is the answer.
        std::optional<Frame> doubted;
    };
    /// What one try has received.
    struct Received {
        std::optional<Frame> reply;
        Duration roundTrip{};
        /// A frame that would have fitted, but went to an earlier request.
        std::optional<Frame> lookalike;
        std::size_t noiseSize = 0;
        /// Some of the noise began as the reply would.
        bool hasDamagedReply = false;
    };

    FrameRole onLateReply(const Frame& frame, Instant now);
    FrameRole onFirstReply(const Frame& frame, Instant now);
    FrameRole onSecondReply(const Frame& frame, Instant now);
    FrameRole discard(const Frame& frame, FrameRole role, Instant now);
    bool mayBeDuplicate(const Frame& reply, Instant now) const;
    bool isLikelyDuplicate(const Frame& reply, Instant now) const;
    bool beatsTheBaudRate(const Frame& reply) const;
    bool isInDoubt(const Frame& reply, Instant now) const;
    std::optional<Duration> confirmationTime(const Frame& reply, Instant now) const;

    PendingRequests& pending_;
    const ClientOptions& options_;
    LineHistory history_;
    Try try_;
    RequestState request_;
    Received received_;
};

/// Three and a half characters, within which a next frame would begin. Zero on a socket.
Duration interFrameGap(const ClientOptions& options);

}  // namespace panelside::modbus
