#include <random>

#include "core/modbus/frame_reader.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"

using namespace panelside;

class FramingTest : public QObject {
    Q_OBJECT

    using Framing = modbus::Framing;
    using Frames = std::vector<modbus::Frame>;
    static constexpr Framing kAll[] = {Framing::Rtu, Framing::Ascii, Framing::Tcp};

    std::mt19937 random_;

    int upTo(int most) { return 1 + static_cast<int>(random_() % most); }

    Words randomWords(int count, unsigned mask = 0xFFFF) {
        Words words(count);
        std::generate(words.begin(), words.end(),
                      [&] { return static_cast<std::uint16_t>(random_() & mask); });
        return words;
    }

    modbus::Pdu randomRequest() {
        const auto address = static_cast<std::uint16_t>(upTo(60'000));
        switch (upTo(6)) {
        case 1:
            return *modbus::readRequest({modbus::Table::Coil, address, upTo(modbus::kMaxReadBits)});
        case 2:
            return *modbus::readRequest(
                {modbus::Table::InputRegister, address, upTo(modbus::kMaxReadRegisters)});
        case 3:
            return modbus::writeRegisterRequest(address, randomWords(1)[0]);
        case 4:
            return *modbus::writeCoilsRequest(address, randomWords(upTo(modbus::kMaxWriteBits), 1));
        case 5:
            return *modbus::writeRegistersRequest(address, randomWords(upTo(modbus::kMaxWriteRegisters)));
        default:
            return *modbus::readWriteRequest(address, upTo(125), address, randomWords(upTo(121)));
        }
    }

    modbus::Pdu randomReply() {
        const modbus::Pdu request = randomRequest();
        const auto read = modbus::parseAccess(request)->read;
        return upTo(8) == 1 ? modbus::exceptionReply(request[0], 2)
                            : modbus::accessReply(request, randomWords(read ? read->count : 0));
    }

    modbus::Frame framed(Framing framing, modbus::Pdu pdu) {
        return {lowByte(upTo(256)), std::move(pdu),
                framing == Framing::Tcp ? randomWords(1)[0] : std::uint16_t{0}};
    }

    Frames readInPieces(Framing framing, const modbus::SizeRule& rule, const Bytes& bytes, int longestPiece) {
        modbus::FrameReader reader(framing, rule);
        Frames frames;
        for (auto at = bytes.begin(); at != bytes.end();) {
            const auto end = at + std::min<std::ptrdiff_t>(upTo(longestPiece), bytes.end() - at);
            reader.buffer().insert(reader.buffer().end(), at, end);
            at = end;
            while (const auto piece = reader.next(at == bytes.end())) {
                if (piece->kind == modbus::FrameReader::Piece::Kind::Frame) {
                    frames.push_back(piece->frame);
                }
            }
        }
        return frames;
    }

private slots:
    void init() { random_.seed(7); }

    void everyFrameOfTheManualsIsReproduced() {
        int count = 0;
        for (const auto& row : test::manualFrames()) {
            const Framing framing = row.framing == "rtu" ? Framing::Rtu : Framing::Tcp;
            for (const auto& [bytes, pdu] :
                 {std::pair(row.request, row.requestPdu()), {row.reply, row.replyPdu()}}) {
                if (row.framing != "pdu" && !bytes.empty()) {
                    QCOMPARE(toHex(modbus::encodeFrame(framing, {1, pdu})), toHex(bytes));
                    QVERIFY2(modbus::decodeFrame(framing, bytes) == (modbus::Frame{1, pdu}),
                             row.what.c_str());
                    ++count;
                }
            }
        }
        QCOMPARE(count, 57);
    }

    void asciiIsWrittenInCapitalsAndReadInEitherCase() {
        const modbus::Frame frame{0x11, *fromHex("03 00 6B 00 03")};
        const Bytes encoded = modbus::encodeFrame(Framing::Ascii, frame);
        QCOMPARE(std::string(encoded.begin(), encoded.end()), ":1103006B00037E\r\n");
        const std::string lower = ":1103006b00037e\r\n";
        QVERIFY(modbus::decodeFrame(Framing::Ascii, Bytes(lower.begin(), lower.end())) == frame);
    }

    void framesBackToBackSurviveAnySplitting() {
        for (const Framing framing : kAll) {
            for (int round = 0; round < 24; ++round) {
                const bool areRequests = round % 2 == 0;
                Frames frames;
                Bytes bytes;
                while (frames.size() < 5) {
                    frames.push_back(framed(framing, areRequests ? randomRequest() : randomReply()));
                    const Bytes encoded = modbus::encodeFrame(framing, frames.back());
                    bytes.insert(bytes.end(), encoded.begin(), encoded.end());
                }
                const auto rule = areRequests ? modbus::standardRequestSize : modbus::standardReplySize;
                QVERIFY(readInPieces(framing, rule, bytes, round < 4 ? 1 : 1 << round / 2) == frames);
            }
        }
    }

    void noFlippedBitChangesASerialFrameUnnoticed() {
        for (const Framing framing : {Framing::Rtu, Framing::Ascii}) {
            const modbus::Frame frame = framed(framing, *modbus::writeRegistersRequest(9, randomWords(12)));
            const Bytes encoded = modbus::encodeFrame(framing, frame);
            for (std::size_t bit = 0; bit < encoded.size() * 8; ++bit) {
                Bytes damaged = encoded;
                damaged[bit / 8] ^= lowByte(1U << bit % 8);
                QVERIFY(modbus::decodeFrame(framing, damaged).value_or(frame) == frame);
            }
        }
    }

    void valuesComeBackAsTheyWereEncoded() {
        for (int round = 0; round < 200; ++round) {
            const bool isBits = round % 2 == 0;
            const Words values = isBits ? randomWords(upTo(1968), 1) : randomWords(upTo(123));
            const modbus::Range range{isBits ? modbus::Table::Coil : modbus::Table::HoldingRegister,
                                      upTo(60'000), static_cast<int>(values.size())};
            const auto write = isBits ? modbus::writeCoilsRequest : modbus::writeRegistersRequest;
            const auto access = modbus::parseAccess(*write(range.address, values)).value();
            QVERIFY(access.written == range && access.values == values);
            const modbus::Pdu read = *modbus::readRequest(range);
            QCOMPARE(modbus::replyValues(read, modbus::accessReply(read, values)), values);
        }
    }

    void aFrameWithoutALengthRuleKeepsALastByteOfZero() {
        const Bytes bytes = *fromHex("04 03 02 B0 00 01 84 00");
        const Frames frames = readInPieces(
            Framing::Rtu, [](ByteView) { return modbus::PduSize(); }, bytes, 1);
        QCOMPARE(toHex(frames.at(0).pdu), "03 02 B0 00 01");
    }

    void aCutOffTcpReplyIsNotCompletedByTheNextFrame() {
        const Bytes bytes = *fromHex("00 09 00 00 00 07 01 03 04 12  00 08 00 00 00 05 01 03 02 56 78");
        const Frames frames = readInPieces(Framing::Tcp, modbus::standardReplySize, bytes, 1 << 20);
        QVERIFY(std::none_of(frames.begin(), frames.end(),
                             [](const auto& frame) { return frame.transaction == 9; }));
    }
};

PANELSIDE_TEST(FramingTest)
#include "framing_test.moc"
