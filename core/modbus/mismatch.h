#pragma once

#include "core/modbus/framing.h"

namespace panelside::errc {

// What came instead of a reply. Each is the cause of a kTimeout, kBadFrame, kBadReply or kLinkLost.
// Facts: unit, received (the bytes), and for the first six got and expected.
inline constexpr ErrorCode kOtherTransaction{"mismatch.transaction", ErrorKind::Link};
inline constexpr ErrorCode kOtherFunction{"mismatch.function", ErrorKind::Link};
inline constexpr ErrorCode kOtherSize{"mismatch.size", ErrorKind::Link};
inline constexpr ErrorCode kDoubleSize{"mismatch.double-size", ErrorKind::Link};
inline constexpr ErrorCode kOtherFraming{"mismatch.framing", ErrorKind::Link};
inline constexpr ErrorCode kReplyCutOff{"mismatch.cut-off", ErrorKind::Link};
/// Also got.
inline constexpr ErrorCode kOtherUnit{"mismatch.unit", ErrorKind::Link};
/// Also expected: how the reply should have begun.
inline constexpr ErrorCode kOtherContent{"mismatch.content", ErrorKind::Link};
inline constexpr ErrorCode kBadChecksum{"mismatch.checksum", ErrorKind::Link};
inline constexpr ErrorCode kNoModbusFrame{"mismatch.no-frame", ErrorKind::Link};
inline constexpr ErrorCode kOnlyLateReply{"mismatch.late", ErrorKind::Link};
inline constexpr ErrorCode kOnlyEcho{"mismatch.echo", ErrorKind::Link};
/// The first request on a connection ended it. Facts: link, delay (the pause to try, in ms).
inline constexpr ErrorCode kClosedAtOnce{"mismatch.closed-at-once", ErrorKind::Link};

}  // namespace panelside::errc

namespace panelside::modbus {

/// What arrived during one try and was not its reply.
class Mismatches {
public:
    /// `transaction` is what the reply must carry, if anything.
    Mismatches(Framing framing, const Request& request, std::optional<std::uint16_t> transaction)
        : framing_(framing), request_(request), transaction_(transaction) {}

    void addFrame(const Frame& frame, ByteView bytes);
    void addLateReply(ByteView bytes) { late_.assign(bytes.begin(), bytes.end()); }
    void addNoise(ByteView bytes);
    void addEcho(ByteView bytes) { echo_.assign(bytes.begin(), bytes.end()); }

    bool hasNoise() const { return !noise_.empty(); }
    bool hasEcho() const { return !echo_.empty(); }
    /// The most telling of them, and how it differs from the reply. Nothing if not a byte came.
    std::optional<Error> explain() const;

private:
    bool isAddressedToUs(const Frame& frame) const;
    Error explainFrame(const Frame& frame, ByteView bytes) const;
    Error explainNoise() const;
    Error seen(ErrorCode code, ByteView bytes, std::vector<Fact> facts = {}) const;

    Framing framing_;
    const Request& request_;
    std::optional<std::uint16_t> transaction_;
    std::optional<Frame> frame_;
    Bytes frameBytes_;
    Bytes noise_;
    Bytes late_;
    Bytes echo_;
};

/// The cause that says what came instead of a reply, however deep in the error. Null if there is none.
const Error* mismatchIn(const Error& error);
bool isMismatch(const Error& error);

}  // namespace panelside::modbus
