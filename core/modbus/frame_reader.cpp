#include "core/modbus/frame_reader.h"

namespace panelside::modbus {

std::optional<FrameReader::Piece> FrameReader::next(bool quiet) {
    // Noise is held back until what follows it is known, so that it comes out in one piece.
    constexpr std::size_t kMostNoiseHeld = 1024;
    for (std::size_t at = 0; at < buffer_.size(); ++at) {
        const ByteView rest = ByteView(buffer_).subspan(at);
        Finding found = examine(rest, quiet);
        const bool isComplete = found.cut.state == Cut::State::Complete;
        if (at > 0 && (isComplete || at == kMostNoiseHeld)) {
            return take(Piece::Kind::Noise, at);
        }
        if (isComplete && found.isEcho) {
            expected_.echo.clear();
            return take(Piece::Kind::Echo, found.cut.length);
        }
        if (isComplete) {
            return take(Piece::Kind::Frame, found.cut.length, std::move(found.cut.frame));
        }
        const bool isAwaited = !expected_.replyStart.empty() && startsWith(rest, expected_.replyStart);
        if (found.cut.state != Cut::State::Invalid && (!quiet || isAwaited)) {
            break;
        }
    }
    return std::nullopt;
}

FrameReader::Finding FrameReader::examine(ByteView bytes, bool quiet) const {
    Cut cut = cutFrame(framing_, bytes, rule_, expected_.quirks);
    if (quiet && cut.state == Cut::State::Tentative) {
        cut.state = Cut::State::Complete;
    }
    const Bytes& echo = expected_.echo;
    const bool isFrame = cut.state == Cut::State::Complete;
    if (echo.empty()) {
        return {std::move(cut)};
    }
    if (startsWith(bytes, echo)) {
        const bool mayBeReply =
            isFrame ? cut.length >= echo.size() : cut.state != Cut::State::Invalid && !quiet;
        if (mayBeReply && !expected_.echoIsLikely) {
            return {std::move(cut)};
        }
        return {{Cut::State::Complete, echo.size()}, true};
    }
    // The start of an echo can have a good checksum of its own.
    if (startsWith(echo, bytes) && (!quiet || expected_.echoIsLikely)) {
        return {{Cut::State::Incomplete}};
    }
    if (isFrame && expected_.echoIsLikely && startsWith(echo, bytes.first(cut.length))) {
        return {{Cut::State::Invalid}};
    }
    return {std::move(cut)};
}

FrameReader::Piece FrameReader::take(Piece::Kind kind, std::size_t length, Frame frame) {
    const auto end = buffer_.begin() + static_cast<std::ptrdiff_t>(length);
    Piece piece{kind, {buffer_.begin(), end}, std::move(frame)};
    buffer_.erase(buffer_.begin(), end);
    return piece;
}

}  // namespace panelside::modbus
