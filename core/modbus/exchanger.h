#pragma once

#include "core/modbus/stragglers.h"
#include "core/modbus/wire.h"

namespace panelside::modbus {

/// Sends a request once, and decides which of the frames that arrive, if any, is its reply.
class Exchanger {
public:
    struct Outcome {
        /// May be an exception reply.
        Result<Pdu> reply;
        /// Not one byte came back.
        bool wasSilent = false;
    };

    Exchanger(Wire& wire, ReplyLedger& ledger, Clock& clock, const ClientOptions& options)
        : wire_(wire), ledger_(ledger), clock_(clock), options_(options) {}

    /// `tries` is how often this request has been sent before.
    Outcome ask(const Request& request, int tries);
    Status broadcast(const Request& request);
    /// Listens between requests, until `time` or the first thing heard. Says whether there was one.
    Result<bool> overhear(Instant time);
    /// Discards bytes that never became a frame.
    void dropUnfinished();

    Duration timeoutOf(const Request& request) const { return request.timeout.value_or(options_.timeout); }
    /// The least silence on the line after this request's reply.
    Duration pauseAround(const Request& request) const;
    Duration lastRoundTrip() const { return roundTrip_; }
    void setObserver(std::function<void(const Traffic&)> observer) { observer_ = std::move(observer); }
    void reportFailure(const Request& request, const Error& error);

private:
    using Piece = FrameReader::Piece;

    /// How likely a reply is to be a copy of an earlier one.
    enum class Doubt {
        None,
        Faint,   ///< The same answer to the same question: listen through the gap between frames.
        Slight,  ///< Listen on if it came at an unusual time.
        Strong,  ///< Listen on, then ask again.
    };

    struct Try {
        const Request& request;
        std::optional<ReplyShape> shape;
        bool isFirst = true;
        Instant start;
        Instant deadline;
        std::optional<Piece> reply;
        Duration roundTrip{};
        Doubt doubt = Doubt::None;
        /// A frame would have fitted, but went to an earlier request.
        bool creditedEarlier = false;
        bool isContested = false;
        /// A straggler may be among the frames, so two that fit and differ are both worthless.
        bool isWary = false;
        std::optional<Frame> firstFit;
        std::size_t noiseSize = 0;
        bool heardEcho = false;
        bool heardNoise = false;
        bool heardDamagedReply = false;
        bool heardMisfit = false;
    };

    struct Answered {
        Pdu request;
        Frame reply;
        Duration roundTrip{};
    };

    /// Three and a half characters. RTU must leave it, and in any framing a next frame is awaited that long.
    Duration frameGap() const;
    Status collect(Try& attempt);
    void sort(Try& attempt, Piece piece);
    void sortSerialFrame(Try& attempt, Piece piece);
    void hold(Try& attempt, Piece piece);
    void awaitOwnReply(Try& attempt);
    Doubt doubtAbout(const Try& attempt, const Frame& reply) const;
    Result<Pdu> accept(Try& attempt);
    Error explainFailure(const Try& attempt);
    void discardUnasked(const Piece& piece);
    void discard(const Piece& piece, ErrorCode reason, const Request* request);
    void report(Traffic::Kind kind, const Request& request, const Bytes& frame, const Pdu& reply = {});

    Wire& wire_;
    ReplyLedger& ledger_;
    Clock& clock_;
    const ClientOptions& options_;
    std::function<void(const Traffic&)> observer_;
    Duration roundTrip_{};
    Answered previous_;
    Stragglers stragglers_;
    /// Whether one was expected when this exchange began; its own late reply does no harm.
    bool isWary_ = false;
    /// The line has carried something that it should not, so until then it may also repeat frames.
    Instant unsoundUntil_;
    /// Two different requests have been answered in a row, which shows up a line that always repeats.
    bool isProvenSingle_ = false;
    /// A reply that was distrusted, so that the request was sent again.
    std::optional<Frame> distrusted_;
};

}  // namespace panelside::modbus
