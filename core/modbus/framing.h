#pragma once

#include <functional>

#include "core/modbus/client.h"
#include "core/modbus/pdu_size.h"

namespace panelside::modbus {

struct Frame {
    std::uint8_t unit = 0;
    Pdu pdu;
    /// TCP framing only.
    std::uint16_t transaction = 0;
    bool operator==(const Frame&) const = default;
};

/// What stands at the start of some received bytes.
struct Cut {
    enum class State {
        Complete,
        Tentative,  ///< A frame, unless more bytes follow.
        Incomplete,
        Invalid,
    };

    State state = State::Invalid;
    std::size_t length = 0;
    Frame frame;
};

using SizeRule = std::function<PduSize(ByteView pduStart)>;

Bytes encodeFrame(Framing framing, const Frame& frame);
Cut cutFrame(Framing framing, ByteView bytes, const SizeRule& rule, const Quirks& quirks = {});
/// The frame, if the bytes are exactly one, whatever its function.
std::optional<Frame> decodeFrame(Framing framing, ByteView bytes);
std::size_t frameSize(Framing framing, std::size_t pduSize);

namespace rtu {
std::uint16_t crc(ByteView bytes);
Bytes encode(const Frame& frame);
Cut cut(ByteView bytes, const SizeRule& rule);
}  // namespace rtu

namespace ascii {
std::uint8_t lrc(ByteView bytes);
Bytes encode(const Frame& frame);
Cut cut(ByteView bytes);
}  // namespace ascii

namespace tcp {
inline constexpr std::size_t kHeaderSize = 7;
Bytes encode(const Frame& frame);
Cut cut(ByteView bytes, const SizeRule& rule, const Quirks& quirks);
}  // namespace tcp

}  // namespace panelside::modbus
