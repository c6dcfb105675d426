#pragma once

#include <deque>
#include <map>

#include "core/listen/frame_finder.h"
#include "core/modbus/link_config.h"

namespace panelside::listening {

/// Turns the bytes on another master's line into the traffic that its client would report: each request, and
/// then its reply or its failure. A reply can only answer the request just before it.
class Sniffer {
public:
    /// The shape of a reply that the specification does not give, as unusualReplyShape.
    using ShapeRule = std::function<std::optional<modbus::ReplyShape>(const modbus::Frame& request)>;

    Sniffer(const LinkConfig& link, const Clock& clock, ShapeRule vendorShape = {});

    /// Takes what has just arrived, which may be nothing, and returns what is settled by now, in order.
    std::vector<modbus::Traffic> hear(ByteView bytes);
    /// Settles the rest, when the listening ends or is interrupted.
    std::vector<modbus::Traffic> finish();

private:
    /// A request that got no reply, and may yet get a late one.
    struct Unanswered {
        modbus::Frame request;
        std::optional<modbus::ReplyShape> shape;
        Instant time;
    };

    struct Entry {
        modbus::Traffic traffic;
        /// For a reply that may be a late one to an earlier request: how long a second reply may show that.
        std::optional<Instant> heldUntil;
    };

    std::vector<modbus::Traffic> advance(Instant now);
    void takeNoise(const Piece& piece);
    void takeFrame(const Piece& piece, const modbus::Frame& frame);
    bool answersPending(const Piece& piece, const modbus::Frame& frame) const;
    bool isPrompt(const Piece& piece, std::uint8_t unit) const;
    void takeRequest(const Piece& piece, const modbus::Frame& frame);
    void takeReply(const Piece& piece, const modbus::Frame& frame);
    void failPending(ErrorCode code, Instant time);
    void dropHeldReplies(std::optional<std::uint8_t> unit);
    Entry& report(modbus::Traffic traffic, Instant time);

    const Clock& clock_;
    ShapeRule vendorShape_;
    Duration replyWindow_;
    FrameFinder finder_;
    Expectation expected_;
    Instant requestStart_;
    Instant requestEnd_;
    std::size_t noiseSinceRequest_ = 0;
    std::deque<Unanswered> unanswered_;
    /// By unit, from the end of a request to the start of its reply.
    std::map<int, Duration> longestDelay_;
    std::deque<Entry> entries_;
};

}  // namespace panelside::listening
