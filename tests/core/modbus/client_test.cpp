#include "tests/core/modbus/bench.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class ClientTest : public QObject {
    Q_OBJECT

    using Framing = modbus::Framing;

    /// Answers each write with the next of its prepared byte strings, exactly as given.
    class Playback : public modbus::ByteStream {
    public:
        explicit Playback(std::deque<Bytes> answers) : answers_(std::move(answers)) {}
        Status open(Duration) override { return {}; }
        void close() override {}
        bool isOpen() const override { return true; }
        Status write(ByteView bytes) override {
            sent.push_back(toHex(bytes));
            if (!answers_.empty()) {
                due_ = answers_.front();
                answers_.pop_front();
            }
            return {};
        }
        Status read(Bytes& into, Duration) override {
            into.insert(into.end(), due_.begin(), due_.end());
            due_.clear();
            return {};
        }

        std::vector<std::string> sent;

    private:
        std::deque<Bytes> answers_;
        Bytes due_;
    };

    static Result<modbus::Pdu> play(Framing framing, const modbus::Request& request, const Bytes& answer) {
        ManualClock clock;
        Playback stream({answer});
        return modbus::Client(stream, clock, {.framing = framing, .retries = 0, .firstTransaction = 0})
            .transact(request);
    }

    static std::vector<UtcTime> sendTimes(const test::Bench& bench) {
        std::vector<UtcTime> times;
        for (const auto& entry : bench.traffic) {
            if (entry.kind == modbus::Traffic::Kind::Request) {
                times.push_back(entry.time);
            }
        }
        return times;
    }

private slots:
    void aHealthyLineCostsOnlyItsBytesAndGaps() {
        test::Bench bench;
        std::fill(bench.server.registers.begin() + 2, bench.server.registers.end(), 0);
        const Instant start = bench.clock.now();
        for (int i = 0; i < 20; ++i) {
            QCOMPARE(bench.check(i), "right");
        }
        QCOMPARE(bench.line.requestCount(), 20);
        QCOMPARE(bench.client.lastRoundTrip(), 30ms + 15 * test::kCharacterAt9600);
        QCOMPARE(bench.clock.now() - start,
                 20 * (bench.client.lastRoundTrip() + test::kCharacterAt9600 * 7 / 2));
    }

    void listeningForACopyFitsIntoADevicesOwnPause() {
        test::Bench bench;
        std::ranges::fill(bench.server.registers, 0);
        const Instant start = bench.clock.now();
        Duration least{};
        for (int i = 0; i < 20; ++i) {
            bench.line.behaviour().replyDelay = i % 2 == 0 ? 2ms : 12ms;
            modbus::Request request = test::readOf(i);
            request.pacing.frameGap = 50ms;
            VERIFY_OK(bench.client.transact(request));
            least += bench.client.lastRoundTrip() + 50ms;
        }
        QCOMPARE((bench.clock.now() - start).count(), least.count());
    }

    void aCopyIsStillSeenThroughDuringADevicesOwnPause() {
        for (const auto delay : {2ms, 30ms, 120ms}) {
            test::Bench bench;
            bench.line.behaviour().replyDelay = delay;
            bench.inject("stale/4");
            for (int i = 0; i < 20; ++i) {
                modbus::Request request = test::readOf(i);
                request.pacing.frameGap = 50ms;
                QCOMPARE(modbus::replyValues(request.pdu, bench.client.transact(request).value()),
                         Words{bench.server.registers[i]});
            }
        }
    }

    void aPollIsNotAnsweredByACopyOfTheLastOne() {
        for (const auto framing : {Framing::Rtu, Framing::Ascii}) {
            test::Bench bench(framing);
            bench.inject("stale@4");
            for (std::uint16_t poll = 0; poll < 6; ++poll) {
                bench.server.registers[7] = poll;
                QCOMPARE(bench.check(7), "right");
            }
        }
    }

    void aReadIsRetriedAndAWriteNever() {
        test::Bench bench;
        QCOMPARE(bench.check(0), "right");
        bench.inject("lose-reply");
        VERIFY_ERROR(bench.client.transact(test::writeOf(4, 1)), errc::kTimeout);
        QCOMPARE(bench.server.writes, 1);
        QCOMPARE(bench.check(0), "modbus.timeout");
        QCOMPARE(bench.server.reads, 1 + 3);
    }

    void aRefusalIsNotRetried() {
        test::Bench bench;
        bench.server.refused = {5};
        const Error error = bench.client.transact(test::readOf(5)).error();
        QCOMPARE(modbus::exceptionCode(error), modbus::exception::kIllegalAddress);
        QCOMPARE(bench.line.requestCount(), 1);
    }

    void theLateAcknowledgementOfOneWriteDoesNotConfirmTheNext() {
        test::Bench bench;
        QCOMPARE(bench.check(0), "right");
        bench.line.strikeOnce(FaultKind::LateDeaf, 0, 450ms);
        VERIFY_ERROR(bench.client.transact({.pdu = *modbus::writeRegistersRequest(4, Words{1})}),
                     errc::kTimeout);
        VERIFY_ERROR(bench.client.transact({.pdu = *modbus::writeRegistersRequest(4, Words{2})}),
                     errc::kUnsureReply);
        QCOMPARE(bench.server.registers[4], 1);
    }

    void theWriteGapHoldsAcrossUnitsAndUntilTheEnd() {
        test::Bench bench(Framing::Tcp);
        bench.server.units = {1, 2};
        modbus::Request paced = test::writeOf(4, 1);
        paced.pacing.writeGap = 150ms;
        for (const auto& request : {paced, test::readOf(0), test::writeOf(4, 1, 2), paced}) {
            VERIFY_OK(bench.client.transact(request));
        }
        bench.client.settle();
        const auto times = sendTimes(bench);
        QCOMPARE(times[1] - times[0], 30ms);
        QCOMPARE(times[2] - times[0], 180ms);
        QCOMPARE(times[3] - times[2], 180ms);
        QCOMPARE(bench.clock.utcNow() - times[3], 180ms);
    }

    void theLongerOfTwoFrameGapsHolds() {
        test::Bench bench(Framing::Tcp);
        modbus::Request paced = test::readOf(0);
        paced.pacing.frameGap = 50ms;
        for (const auto& request : {test::readOf(1), paced, test::readOf(2), test::readOf(3)}) {
            VERIFY_OK(bench.client.transact(request));
        }
        const auto times = sendTimes(bench);
        QCOMPARE(times[1] - times[0], 80ms);
        QCOMPARE(times[2] - times[1], 80ms);
        QCOMPARE(times[3] - times[2], 30ms);
    }

    void aPreparedRequestLeavesAtOnce() {
        test::Bench bench;
        modbus::Request write = test::writeOf(4, 1);
        write.pacing = {50ms, 150ms};
        for (int i = 0; i < 2; ++i) {
            VERIFY_OK(bench.client.prepare(write));
            const UtcTime ready = bench.clock.utcNow();
            VERIFY_OK(bench.client.transact(write));
            QCOMPARE(sendTimes(bench).back(), ready);
        }
    }

    void aScanPaysOneShortTimeOutAUnit() {
        test::Bench bench;
        const Instant start = bench.clock.now();
        for (std::uint8_t unit = 2; unit < 102; ++unit) {
            modbus::Request probe = test::readOf(0, 1, unit);
            probe.retries = 0;
            probe.timeout = 50ms;
            VERIFY_ERROR(bench.client.transact(probe), errc::kTimeout);
        }
        QCOMPARE(bench.clock.now() - start, 100 * (50ms + 8 * test::kCharacterAt9600));
    }

    void unitZeroIsABroadcastOnlyOnASerialLine() {
        test::Bench serial;
        serial.server.units = {0};
        modbus::Request write = test::writeOf(4, 1, 0);
        VERIFY_ERROR(serial.client.transact(write), errc::kBroadcast);
        QCOMPARE(serial.line.requestCount(), 0);
        write.quirks.answersAsUnitZero = true;
        VERIFY_OK(serial.client.transact(write));

        test::Bench tcp(Framing::Tcp);
        tcp.server.units = {0, 255};
        QCOMPARE(tcp.check(1, 1, 0), "right");
        QCOMPARE(tcp.check(2, 1, 255), "right");
    }

    void aReplyMustMatchInUnitFunctionSizeAndTransaction() {
        const auto answer = [](const char* hex) {
            return play(Framing::Tcp, test::readOf(0), *fromHex(hex));
        };
        VERIFY_OK(answer("00 00 00 00 00 05 01 03 02 00 29"));
        VERIFY_ERROR(answer("00 01 00 00 00 05 01 03 02 00 29"), errc::kTimeout);
        VERIFY_ERROR(answer("00 00 00 01 00 05 01 03 02 00 29"), errc::kBadFrame);
        VERIFY_ERROR(answer("00 00 00 00 00 05 02 03 02 00 29"), errc::kBadReply);
        VERIFY_ERROR(answer("00 00 00 00 00 05 01 04 02 00 29"), errc::kBadReply);
        VERIFY_ERROR(answer("00 00 00 00 00 07 01 03 04 00 29 00 00"), errc::kBadReply);
        VERIFY_ERROR(play(Framing::Tcp, test::writeOf(4, 1), *fromHex("00 00 00 00 00 06 01 06 00 05 00 01")),
                     errc::kBadReply);
    }

    void twoDifferentAnswersToOneRequestGiveNoValue() {
        Bytes both = modbus::rtu::encode({1, {3, 2, 0, 1}});
        const Bytes second = modbus::rtu::encode({1, {3, 2, 0, 2}});
        both.insert(both.end(), second.begin(), second.end());
        QVERIFY(!play(Framing::Rtu, test::readOf(0), both));
    }

    void theShortVersionReplyOfTheR6NeedsItsQuirk() {
        const auto row = test::manualFrame("r6", "version text");
        modbus::Request request{.pdu = row.requestPdu(), .effect = modbus::Effect::Read};
        QVERIFY(!play(Framing::Tcp, request, row.reply));
        request.quirks.mayOmitLastByte = true;
        modbus::Pdu padded = row.replyPdu();
        padded.push_back(0);
        for (const std::uint8_t length : Bytes{0x2C, 0x2D}) {
            Bytes answer = row.reply;
            answer[5] = length;
            QCOMPARE(play(Framing::Tcp, request, answer).value(), padded);
            answer.push_back('!');
            QCOMPARE(play(Framing::Tcp, request, answer).value().back(), '!');
        }
    }

    void aVendorFunctionEndsByItsRuleOrItsChecksum() {
        const auto row = test::manualFrame("apb", "read B0.G0");
        modbus::Request request{.pdu = row.requestPdu(), .effect = modbus::Effect::Read};
        QCOMPARE(play(Framing::Rtu, request, row.reply).value(), row.replyPdu());
        request.shape = modbus::ReplyShape{10, {0x41, 8}};
        QCOMPARE(play(Framing::Rtu, request, row.reply).value(), row.replyPdu());
        request.shape->size = 12;
        VERIFY_ERROR(play(Framing::Rtu, request, row.reply), errc::kBadFrame);
    }

    void aReplyThatOvertookItsRetryIsRecognisedLater() {
        const auto reply = [](std::uint8_t value) { return modbus::rtu::encode({1, {3, 2, 0, value}}); };
        const Bytes other = modbus::rtu::encode({1, {3, 4, 0, 0, 0, 0}});
        ManualClock clock;
        Playback stream({{}, reply(1), other, reply(1), reply(2)});
        modbus::Client client(stream, clock, {});
        QCOMPARE(client.transact(test::readOf(1))->back(), 1);
        VERIFY_OK(client.transact(test::readOf(9, 2)));
        QCOMPARE(client.transact(test::readOf(2))->back(), 2);
    }
};

PANELSIDE_TEST(ClientTest)
#include "client_test.moc"
