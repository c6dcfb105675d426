// The first byte picks the framing, the direction and the size of the pieces; the rest is the line.
#include "core/modbus/frame_reader.h"
#include "core/monitor/pasted_frame.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    if (input.empty()) {
        return;
    }
    const auto framing = static_cast<modbus::Framing>(input[0] % 3);
    const std::size_t pieceSize = 1 + input[0] / 8;
    modbus::FrameReader reader(framing,
                               (input[0] & 4) != 0 ? modbus::standardRequestSize : modbus::standardReplySize);
    const ByteView line = input.subspan(1);
    Bytes accounted;
    for (std::size_t at = 0; at < line.size(); at += pieceSize) {
        const ByteView bytes = line.subspan(at, std::min(pieceSize, line.size() - at));
        reader.buffer().insert(reader.buffer().end(), bytes.begin(), bytes.end());
        while (const auto piece = reader.next(at + pieceSize >= line.size())) {
            accounted.insert(accounted.end(), piece->bytes.begin(), piece->bytes.end());
            if (piece->kind == modbus::FrameReader::Piece::Kind::Frame) {
                const Bytes encoded = modbus::encodeFrame(framing, piece->frame);
                require(modbus::decodeFrame(framing, encoded) == piece->frame, "a frame survives encoding");
                require(framing != modbus::Framing::Rtu || encoded == piece->bytes, "the checksum is right");
                (void)modbus::parseAccess(piece->frame.pdu);
            }
        }
    }
    const Bytes rest = reader.takeRest().bytes;
    accounted.insert(accounted.end(), rest.begin(), rest.end());
    require(std::equal(line.begin(), line.end(), accounted.begin(), accounted.end()),
            "every byte comes out once");
    (void)readPastedFrame(toHex(line));
    (void)readPastedFrame(textOf(line));
}
