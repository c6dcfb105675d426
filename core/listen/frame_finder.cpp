#include "core/listen/frame_finder.h"

namespace panelside::listening {
namespace {

using modbus::PduSize;

/// Longer than the pause between two batches of a USB adapter (16 ms as a rule) or characters at 300 baud.
constexpr Duration kQuiet = std::chrono::milliseconds(60);
/// After this, the rest of a frame will not come.
constexpr Duration kAbandoned = std::chrono::milliseconds(700);
/// The unit and the CRC.
constexpr std::size_t kRtuOverhead = 3;
constexpr std::size_t kLongestRtuFrame = modbus::kMaxPduSize + kRtuOverhead;
/// Noise comes out in one piece, up to this size.
constexpr std::size_t kLongestNoise = 256;

ByteView pduOf(ByteView frame, std::size_t length) {
    return frame.subspan(1, length - kRtuOverhead);
}

/// As FrameFinder::Length, for an RTU frame with a PDU of this size.
std::optional<std::size_t> checkedLength(ByteView bytes, PduSize pdu) {
    const std::size_t length = pdu.size + kRtuOverhead;
    if (pdu.kind == PduSize::Kind::NeedMore || (pdu.kind == PduSize::Kind::Known && bytes.size() < length)) {
        return std::nullopt;
    }
    return pdu.kind == PduSize::Kind::Known && modbus::rtu::crc(bytes.first(length)) == 0 ? length : 0;
}

std::optional<std::size_t> requestLength(ByteView bytes) {
    const auto length = checkedLength(bytes, modbus::standardRequestSize(bytes.subspan(1)));
    return length > 0U && !isStandardRequest(pduOf(bytes, *length)) ? 0 : length;
}

bool startsAwaitedReply(ByteView bytes, const Expectation& expected) {
    return expected.request && expected.shape && bytes[0] == expected.request->unit &&
           modbus::startsWith(bytes.subspan(1), expected.shape->prefix);
}

}  // namespace

bool isStandardRequest(ByteView pdu) {
    const PduSize size = modbus::standardRequestSize(pdu);
    if (size.kind != PduSize::Kind::Known || size.size != pdu.size()) {
        return false;
    }
    const bool isFileAccess =
        pdu[0] == modbus::function::kReadFileRecord || pdu[0] == modbus::function::kWriteFileRecord;
    // Some masters switch a coil on with 0001, which parseAccess refuses.
    return isFileAccess || pdu[0] == modbus::function::kWriteCoil || modbus::parseAccess(pdu);
}

void FrameFinder::add(ByteView bytes, Instant now) {
    buffer_.insert(buffer_.end(), bytes.begin(), bytes.end());
    arrivals_.resize(buffer_.size(), now);
}

std::optional<Instant> FrameFinder::waitingSince() const {
    return arrivals_.empty() ? std::nullopt : std::optional(arrivals_.front());
}

std::optional<Piece> FrameFinder::next(const Expectation& expected, Instant now) {
    if (buffer_.empty()) {
        return std::nullopt;
    }
    const Duration silence = now - arrivals_.back();
    for (std::size_t at = searched_; at < buffer_.size(); ++at) {
        const ByteView rest = ByteView(buffer_).subspan(at);
        // The data in a reply may look like a frame, so one that is under way gets all the time there is.
        const bool isQuiet = silence >= (startsAwaitedReply(rest, expected) ? kAbandoned : kQuiet);
        Length length = framing_ == modbus::Framing::Ascii ? asciiLength(rest, isQuiet)
                                                           : rtuLength(rest, expected, isQuiet);
        // A checksum alone fits too often by chance to be sought in noise.
        const bool mayStartHere =
            at == 0 || (at == 1 && buffer_[0] == 0) || arrivals_[at] - arrivals_[at - 1] >= kQuiet;
        if (length == 0U && framing_ == modbus::Framing::Rtu && mayStartHere) {
            length = vendorLength(rest, isQuiet);
        }
        if (!length) {
            return std::nullopt;
        }
        if (*length > 0) {
            return at > 0 ? take(at, false) : take(*length, true);
        }
        // What silence has ruled out is looked at again when more comes.
        if (silence < kQuiet && (searched_ = at + 1) == kLongestNoise) {
            return take(searched_, false);
        }
    }
    return silence >= kAbandoned ? std::optional(take(buffer_.size(), false)) : std::nullopt;
}

FrameFinder::Length FrameFinder::asciiLength(ByteView bytes, bool isQuiet) const {
    const modbus::Cut cut = modbus::cutFrame(framing_, bytes, modbus::standardReplySize);
    if (cut.state == modbus::Cut::State::Incomplete && !isQuiet) {
        return std::nullopt;
    }
    return cut.state == modbus::Cut::State::Complete ? cut.length : 0;
}

FrameFinder::Length FrameFinder::rtuLength(ByteView bytes, const Expectation& expected, bool isQuiet) const {
    const bool isAwaited = startsAwaitedReply(bytes, expected);
    const Length request = requestLength(bytes);
    const Length reply = checkedLength(bytes, isAwaited ? PduSize{PduSize::Kind::Known, expected.shape->size}
                                                        : modbus::standardReplySize(bytes.subspan(1)));
    if (request > 0U && reply > 0U) {
        return isAwaited ? chooseBetween(bytes, *request, *reply, expected, isQuiet) : request;
    }
    if (request > 0U) {
        return isAwaited && !reply && !isQuiet ? std::nullopt : request;
    }
    // A frame that ends in 00 also checks out without that byte, so this may be a request but for its end.
    if (reply > 0U && !request && !isQuiet && bytes.size() == *reply) {
        Bytes longer(bytes.begin(), bytes.end());
        longer.push_back(0);
        return requestLength(longer) > 0U ? std::nullopt : reply;
    }
    if (reply > 0U) {
        return reply;
    }
    return (request && reply) || isQuiet ? Length(0) : std::nullopt;
}

/// For bytes that check out both ways. Taken for a request they cost one value; taken for a reply they could
/// give a wrong one. So they are the reply only if nothing else explains the 00 by which that is longer.
FrameFinder::Length FrameFinder::chooseBetween(ByteView bytes, std::size_t request, std::size_t reply,
                                               const Expectation& expected, bool isQuiet) const {
    const ByteView pdu = pduOf(bytes, request);
    if (reply <= request || followsStrayZero_ ||
        expected.knownRequests.contains({bytes[0], modbus::Pdu(pdu.begin(), pdu.end())})) {
        return request;
    }
    const Length broadcast = requestLength(bytes.subspan(request));
    if (!broadcast && !isQuiet) {
        return std::nullopt;
    }
    return broadcast > 0U ? request : reply;
}

FrameFinder::Length FrameFinder::vendorLength(ByteView bytes, bool isQuiet) const {
    // A stray 00 before a frame is far more common than a vendor's broadcast.
    if (bytes[0] == 0 || modbus::standardRequestSize(bytes.subspan(1)).kind != PduSize::Kind::NoRule) {
        return 0;
    }
    for (std::size_t length = kRtuOverhead + 1; length <= std::min(bytes.size(), kLongestRtuFrame);
         ++length) {
        if (modbus::rtu::crc(bytes.first(length)) != 0) {
            continue;
        }
        if (length == bytes.size()) {
            return isQuiet ? Length(length) : std::nullopt;
        }
        return bytes[length] == 0 && !followsStrayZero_ && length < kLongestRtuFrame ? length + 1 : length;
    }
    return isQuiet || bytes.size() >= kLongestRtuFrame ? Length(0) : std::nullopt;
}

Piece FrameFinder::take(std::size_t length, bool isFrame) {
    const auto count = static_cast<std::ptrdiff_t>(length);
    Piece piece{.bytes = {buffer_.begin(), buffer_.begin() + count},
                .start = arrivals_.front(),
                .end = arrivals_[length - 1]};
    if (isFrame) {
        piece.frame = modbus::decodeFrame(framing_, piece.bytes);
    }
    followsStrayZero_ = !isFrame && piece.bytes.front() == 0;
    buffer_.erase(buffer_.begin(), buffer_.begin() + count);
    arrivals_.erase(arrivals_.begin(), arrivals_.begin() + count);
    searched_ = 0;
    return piece;
}

}  // namespace panelside::listening
