#pragma once

#include "core/modbus/frame_reader.h"
#include "core/modbus/pending_requests.h"

namespace panelside::modbus {

/// The client's end of a line: it sends frames, sorts what comes back, and learns whether the line echoes and
/// whether its server hangs up after every reply.
class Wire {
public:
    enum class Echo { Unknown, Absent, Present };
    /// What the server at the far end of a socket does after a reply.
    enum class AfterReply { Unknown, StaysConnected, HangsUp };

    Wire(ByteStream& stream, Clock& clock, const ClientOptions& options, const PendingRequests& pending);

    /// Does nothing if the stream is open.
    Status open();
    void close();
    Status send(const Request& request);
    /// The next piece, or nothing once `deadline` has passed. A deadline in the past only looks.
    Result<std::optional<FrameReader::Piece>> receive(Instant deadline);
    /// A piece that needs no further bytes.
    std::optional<FrameReader::Piece> received();
    /// Ends the wait for a reply: what is left, as a frame if it can be one, else as noise.
    std::optional<FrameReader::Piece> flush();

    /// When bytes that are not yet a frame will have been followed by silence.
    std::optional<Instant> pendingUntil() const;
    bool startsLikeReply(ByteView bytes) const;
    const Bytes& lastFrame() const { return lastFrame_; }
    std::uint16_t transaction() const { return transaction_; }
    /// When the last byte in either direction left the line.
    Instant lastActivity() const { return std::max(sendEnds_, lastReceived_); }
    Instant openedAt() const { return openedAt_; }
    Instant lastReceived() const { return lastReceived_; }
    Duration wireTime(std::size_t pduSize) const;

    Echo echo() const { return echo_; }
    /// A try ended in a reply or in silence, with neither echo nor noise before it.
    void heardNoEcho();

    bool isSocket() const { return options_.characterTime == Duration(); }
    AfterReply afterReply() const { return afterReply_; }
    /// On this connection, or the last one if it is closed.
    int requestsSent() const { return requestsSent_; }
    /// A socket has carried one request and its reply: the moment at which some servers hang up.
    bool isAfterFirstReply() const { return isSocket() && requestsSent_ == 1 && repliesHeard_ == 1; }
    void heardReply();

private:
    PduSize replySize(ByteView start) const;
    Bytes replyStart(const Request& request) const;
    bool canEcho() const;
    Duration quietTime() const;
    std::optional<FrameReader::Piece> nextPiece(bool quiet);
    Status fill(Instant until);
    void closeAsLost();

    ByteStream& stream_;
    Clock& clock_;
    const ClientOptions& options_;
    const PendingRequests& pending_;
    FrameReader reader_;
    Bytes lastFrame_;
    std::uint8_t function_ = 0;
    std::optional<std::size_t> vendorSize_;
    std::uint16_t transaction_ = 0;
    Instant openedAt_;
    Instant sendEnds_;
    Instant lastReceived_;
    Echo echo_ = Echo::Unknown;
    int triesWithoutEcho_ = 0;
    AfterReply afterReply_ = AfterReply::Unknown;
    /// Both stop at two, which is all that matters.
    int requestsSent_ = 0;
    int repliesHeard_ = 0;
};

}  // namespace panelside::modbus
