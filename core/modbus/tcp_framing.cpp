// Modbus Messaging on TCP/IP V1.0b, section 3.1.3: transaction, protocol 0, length, unit, PDU.
#include "core/modbus/framing.h"

namespace panelside::modbus::tcp {
namespace {

/// As far as the bytes go.
bool mayBeHeader(ByteView bytes) {
    for (std::size_t at = 2; at < std::min<std::size_t>(bytes.size(), 5); ++at) {
        if (bytes[at] != 0) {
            return false;
        }
    }
    return bytes.size() < 6 || bytes[5] >= 2;
}

Cut frameOf(ByteView bytes, std::size_t pduSize, Cut::State state) {
    const ByteView pdu = bytes.subspan(kHeaderSize, pduSize);
    return {state, kHeaderSize + pduSize, {bytes[6], {pdu.begin(), pdu.end()}, wordAt(bytes, 0)}};
}

/// Whether this frame was cut off, and a recent one that followed it only seems to complete it.
bool hidesLaterFrame(ByteView bytes, std::size_t length) {
    for (std::size_t at = 6; bytes.size() > length && at < length && at + kHeaderSize < bytes.size(); ++at) {
        const ByteView rest = bytes.subspan(at);
        const auto age = static_cast<std::uint16_t>(wordAt(bytes, 0) - wordAt(rest, 0));
        if (age < 256 && mayBeHeader(rest) && rest.size() == rest[5] + 6U) {
            return true;
        }
    }
    return false;
}

Cut cutAtSize(ByteView bytes, std::size_t pduSize) {
    if (pduSize > kMaxPduSize || hidesLaterFrame(bytes, kHeaderSize + pduSize)) {
        return {Cut::State::Invalid};
    }
    return bytes.size() < kHeaderSize + pduSize ? Cut{Cut::State::Incomplete}
                                                : frameOf(bytes, pduSize, Cut::State::Complete);
}

// The header is one short of the PDU's own count. The disputed byte could be the first of the next
// frame, so it counts only if silence or another header follows it.
Cut cutUnderstated(ByteView bytes, std::size_t pduSize) {
    if (bytes.size() < kHeaderSize + pduSize) {
        return {Cut::State::Incomplete};
    }
    const ByteView after = bytes.subspan(kHeaderSize + pduSize);
    if (!mayBeHeader(after)) {
        return frameOf(bytes, pduSize - 1, Cut::State::Complete);
    }
    return frameOf(bytes, pduSize, after.size() < 6 ? Cut::State::Tentative : Cut::State::Complete);
}

}  // namespace

Bytes encode(const Frame& frame) {
    Bytes bytes;
    bytes.reserve(kHeaderSize + frame.pdu.size());
    appendWord(bytes, frame.transaction);
    appendWord(bytes, 0);
    appendWord(bytes, static_cast<unsigned>(frame.pdu.size() + 1));
    bytes.push_back(frame.unit);
    bytes.insert(bytes.end(), frame.pdu.begin(), frame.pdu.end());
    return bytes;
}

Cut cut(ByteView bytes, const SizeRule& rule, const Quirks& quirks) {
    if (!mayBeHeader(bytes)) {
        return {Cut::State::Invalid};
    }
    if (bytes.size() <= kHeaderSize) {
        return {Cut::State::Incomplete};
    }
    const std::size_t declared = bytes[5] - 1U;
    const ByteView received = bytes.subspan(kHeaderSize);
    const PduSize own = rule(received);
    if (own.kind != PduSize::Kind::Known || own.size > declared + 1 || own.size + 1 < declared) {
        return cutAtSize(bytes, declared);
    }
    Cut result = own.size > declared ? cutUnderstated(bytes, own.size) : cutAtSize(bytes, own.size);
    if (quirks.mayOmitLastByte && own.size > 3) {
        if (received.size() + 1 == own.size) {
            result = frameOf(bytes, received.size(), Cut::State::Tentative);
        }
        if (result.frame.pdu.size() + 1 == own.size) {
            result.frame.pdu.push_back(0);
        }
    }
    return result;
}

}  // namespace panelside::modbus::tcp
