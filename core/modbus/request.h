#pragma once

#include <optional>

#include "core/base/clock.h"
#include "core/modbus/pdu.h"

namespace panelside::modbus {

enum class Effect {
    Read,          ///< Changes nothing, so it is retried.
    Write,         ///< Sent once, whatever happens.
    Housekeeping,  ///< A write that is safe to repeat and is no change to the plant.
};

/// Between two requests, the longer of their two pauses holds.
struct Pacing {
    /// Silence on the line between frames.
    Duration frameGap{};
    /// From the end of one write's exchange to the start of the next write, for any unit.
    Duration writeGap{};
    /// From opening the port or connection to this request.
    Duration connectDelay{};
};

/// The length rule of a vendor function: its normal reply PDU has this size and starts so.
struct ReplyShape {
    std::size_t size = 0;
    Bytes prefix;
};

/// Known departures from the specification. Each is opt-in.
struct Quirks {
    /// The reply may lack its last data byte, which then reads as 0, with either MBAP length.
    bool mayOmitLastByte = false;
    /// On a serial line, unit 0 is this device's own address and no broadcast.
    bool answersAsUnitZero = false;
    /// TCP framing: replies do not carry the request's transaction number, and are matched by their order.
    bool ignoresTransactionId = false;
};

struct Request {
    std::uint8_t unit = 1;
    Pdu pdu;
    Effect effect = Effect::Write;
    Pacing pacing;
    /// Standard functions need none. Without one, a vendor function's RTU reply ends by its checksum.
    std::optional<ReplyShape> shape;
    Quirks quirks;
    /// These replace the client's own, for probes.
    std::optional<int> retries;
    std::optional<Duration> timeout;
};

}  // namespace panelside::modbus
