#pragma once

#include "core/modbus/framing.h"

namespace panelside::modbus {

/// Sorts a stream of bytes, however it is split, into frames, our own echo and noise.
class FrameReader {
public:
    struct Piece {
        enum class Kind { Frame, Echo, Noise };

        Kind kind = Kind::Noise;
        Bytes bytes;
        Frame frame;
    };

    /// What is known about the bytes to come.
    struct Expectation {
        /// What was just sent, which may come back.
        Bytes echo;
        /// Decides for the echo where bytes could be either that or a reply.
        bool echoIsLikely = false;
        /// An unfinished frame that starts so is never searched for other frames.
        Bytes replyStart;
        Quirks quirks;
    };

    FrameReader(Framing framing, SizeRule rule) : framing_(framing), rule_(std::move(rule)) {}

    /// Received bytes are appended here.
    Bytes& buffer() { return buffer_; }
    bool isEmpty() const { return buffer_.empty(); }
    Expectation& expectation() { return expected_; }
    const Expectation& expectation() const { return expected_; }

    /// `quiet` says that the line has fallen silent, which settles what more bytes could have changed.
    std::optional<Piece> next(bool quiet);
    /// Gives up on what is left.
    Piece takeRest() { return take(Piece::Kind::Noise, buffer_.size()); }

private:
    struct Finding {
        Cut cut;
        bool isEcho = false;
    };

    Finding examine(ByteView bytes, bool quiet) const;
    Piece take(Piece::Kind kind, std::size_t length, Frame frame = {});

    Framing framing_;
    SizeRule rule_;
    Expectation expected_;
    Bytes buffer_;
};

}  // namespace panelside::modbus
