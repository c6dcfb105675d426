#include "core/modbus/framing.h"

namespace panelside::modbus {

Bytes encodeFrame(Framing framing, const Frame& frame) {
    if (framing == Framing::Tcp) {
        return tcp::encode(frame);
    }
    return framing == Framing::Rtu ? rtu::encode(frame) : ascii::encode(frame);
}

Cut cutFrame(Framing framing, ByteView bytes, const SizeRule& rule, const Quirks& quirks) {
    if (framing == Framing::Tcp) {
        return tcp::cut(bytes, rule, quirks);
    }
    return framing == Framing::Rtu ? rtu::cut(bytes, rule) : ascii::cut(bytes);
}

std::optional<Frame> decodeFrame(Framing framing, ByteView bytes) {
    const std::size_t overhead = frameSize(framing, 0);
    if (bytes.size() <= overhead || bytes.size() > frameSize(framing, kMaxPduSize)) {
        return std::nullopt;
    }
    Cut cut = cutFrame(framing, bytes, [&](ByteView) {
        return PduSize{PduSize::Kind::Known, bytes.size() - overhead};
    });
    const bool isFrame = cut.state == Cut::State::Complete || cut.state == Cut::State::Tentative;
    return isFrame && cut.length == bytes.size() ? std::optional(std::move(cut.frame)) : std::nullopt;
}

std::size_t frameSize(Framing framing, std::size_t pduSize) {
    if (framing == Framing::Tcp) {
        return tcp::kHeaderSize + pduSize;
    }
    return framing == Framing::Rtu ? pduSize + 3 : 2 * (pduSize + 2) + 3;
}

}  // namespace panelside::modbus
