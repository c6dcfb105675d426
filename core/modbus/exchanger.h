#pragma once

#include "core/modbus/mismatch.h"
#include "core/modbus/serial_matcher.h"
#include "core/modbus/transaction_matcher.h"
#include "core/modbus/wire.h"

namespace panelside::modbus {

/// Sends a request once, hands what arrives to the matcher, and reports the traffic.
class Exchanger {
public:
    struct Outcome {
        /// May be an exception reply.
        Result<Pdu> reply;
        /// Not one byte came back.
        bool wasSilent = false;
    };

    Exchanger(Wire& wire, PendingRequests& pending, Clock& clock, const ClientOptions& options)
        : wire_(wire), clock_(clock), options_(options), serialMatcher_(pending, options) {}

    Outcome ask(const Request& request, bool isRetry);
    Status broadcast(const Request& request);
    /// Listens between requests, until `time` or the first thing heard. Says whether there was one.
    Result<bool> overhear(Instant time);
    /// Discards bytes that never became a frame.
    void dropUnfinished();

    bool isNumbered(const Request& request) const;
    Duration timeoutOf(const Request& request) const { return request.timeout.value_or(options_.timeout); }
    /// The least silence on the line after this request's reply.
    Duration pauseAround(const Request& request) const;
    Duration lastRoundTrip() const { return roundTrip_; }
    void setObserver(std::function<void(const Traffic&)> observer) { observer_ = std::move(observer); }
    void reportFailure(const Request& request, const Error& error);

private:
    using Piece = FrameReader::Piece;

    struct Exchange {
        Try attempt;
        ReplyMatcher& matcher;
        Mismatches mismatches;
        std::optional<Piece> reply;
        Duration roundTrip{};
        /// Decides the error's code if no reply comes.
        bool hasMisfit = false;
    };

    Status listen(Exchange& exchange);
    void hear(Exchange& exchange, Piece piece);
    void hearFrame(Exchange& exchange, Piece piece);
    void hearIdle(const Piece& piece);
    Result<Pdu> conclude(Exchange& exchange, const Status& line);
    Error failureOf(const Exchange& exchange) const;
    void reportDiscarded(const Piece& piece, ErrorCode reason, const Request* request);
    void report(Traffic::Kind kind, const Request& request, const Bytes& frame, const Pdu& reply = {});

    Wire& wire_;
    Clock& clock_;
    const ClientOptions& options_;
    TransactionMatcher transactionMatcher_;
    SerialMatcher serialMatcher_;
    std::function<void(const Traffic&)> observer_;
    Duration roundTrip_{};
};

}  // namespace panelside::modbus
