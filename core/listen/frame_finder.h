#pragma once

#include <set>

#include "core/modbus/framing.h"

namespace panelside::listening {

/// A frame in either direction, or bytes that are none.
struct Piece {
    Bytes bytes;
    std::optional<modbus::Frame> frame;
    /// When its first and its last byte arrived.
    Instant start;
    Instant end;
};

/// What the frames so far say of the next one.
struct Expectation {
    /// The request that waits for its reply, and that reply's shape if it is known.
    std::optional<modbus::Frame> request;
    std::optional<modbus::ReplyShape> shape;
    /// Units and PDUs that were surely requests. A master repeats itself.
    std::set<std::pair<std::uint8_t, modbus::Pdu>> knownRequests;
};

/// Whether the PDU is a well-formed request of a function whose size the specification fixes.
bool isStandardRequest(ByteView pdu);

/// Cuts the traffic of both directions into frames, by their sizes and checksums. It cannot use the pauses
/// between them, since a USB adapter delivers in batches that end anywhere.
class FrameFinder {
public:
    explicit FrameFinder(modbus::Framing framing) : framing_(framing) {}

    void add(ByteView bytes, Instant now);
    /// Nothing while more bytes or more silence could change the answer.
    std::optional<Piece> next(const Expectation& expected, Instant now);
    /// When the oldest byte that is not yet in a piece arrived.
    std::optional<Instant> waitingSince() const;

private:
    /// The length of the frame at a place: 0 if there is none, and nothing if that is not yet known.
    using Length = std::optional<std::size_t>;

    Length asciiLength(ByteView bytes, bool isQuiet) const;
    Length rtuLength(ByteView bytes, const Expectation& expected, bool isQuiet) const;
    Length vendorLength(ByteView bytes, bool isQuiet) const;
    Length chooseBetween(ByteView bytes, std::size_t request, std::size_t reply, const Expectation& expected,
                         bool isQuiet) const;
    Piece take(std::size_t length, bool isFrame);

    modbus::Framing framing_;
    Bytes buffer_;
    std::vector<Instant> arrivals_;
    /// So many bytes at the start are known to begin no frame.
    std::size_t searched_ = 0;
    /// Some drivers let the line drop as they switch off, which reads as a 00 after each frame.
    bool followsStrayZero_ = false;
};

}  // namespace panelside::listening
