#include "core/listen/sniffer.h"

#include <random>

#include "core/base/strings.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class SnifferTest : public QObject {
    Q_OBJECT

    struct Tap {
        explicit Tap(modbus::Framing lineFraming = modbus::Framing::Rtu)
            : framing(lineFraming), sniffer({.framing = lineFraming}, clock) {}

        void hear(ByteView bytes, Duration then = 5ms) {
            take(sniffer.hear(bytes));
            for (const Instant end = clock.now() + then; clock.now() < end; take(sniffer.hear({}))) {
                clock.sleepUntil(std::min<Instant>(end, clock.now() + 40ms));
            }
        }
        /// "01 03 00 00 00 01": a unit and a PDU.
        Bytes frame(std::string_view hex) const {
            const Bytes bytes = fromHex(hex).value();
            return modbus::encodeFrame(framing, {bytes[0], {bytes.begin() + 1, bytes.end()}});
        }
        void say(std::string_view hex, Duration then = 5ms) { hear(frame(hex), then); }
        void take(const std::vector<modbus::Traffic>& heard) {
            for (const modbus::Traffic& traffic : heard) {
                if (traffic.kind == modbus::Traffic::Kind::Reply) {
                    pairs.push_back(toHex(traffic.request) + " > " + toHex(traffic.reply));
                }
            }
        }
        std::string result() {
            take(sniffer.finish());
            return join(std::exchange(pairs, {}), ", ");
        }

        ManualClock clock;
        modbus::Framing framing;
        listening::Sniffer sniffer;
        std::vector<std::string> pairs;
    };

    static modbus::Pdu randomRequest(std::mt19937& random) {
        const int address = static_cast<int>(random() % 1500);
        const int count = 1 + static_cast<int>(random() % (random() % 4 == 0 ? 120 : 3));
        const auto value = static_cast<std::uint16_t>(random());
        switch (random() % 6) {
        case 0:
            return modbus::writeRegisterRequest(static_cast<std::uint16_t>(address), value);
        case 1:
            return *modbus::writeRegistersRequest(address, Words(count, value));
        default:
            return *modbus::readRequest({static_cast<modbus::Table>(random() % 4), address, count});
        }
    }

private slots:
    void framesAreFoundInAnyBatchesFromAnyStart() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            std::mt19937 random(seed);
            Tap tap(seed % 4 == 0 ? modbus::Framing::Ascii : modbus::Framing::Rtu);
            test::MemoryServer server;
            Bytes line;
            std::vector<std::string> said;
            for (int i = 0; i < 30; ++i) {
                const modbus::Pdu request = randomRequest(random);
                const modbus::Pdu reply = server.handle(1, request).value();
                for (const modbus::Pdu& pdu : {request, reply}) {
                    std::ranges::copy(modbus::encodeFrame(tap.framing, {1, pdu}), std::back_inserter(line));
                }
                said.push_back(toHex(request) + " > " + toHex(reply));
            }
            // It joins within the first request. The reply to a single write then passes for a request.
            for (std::size_t at = 1 + random() % 7; at < line.size();) {
                const std::size_t size = std::min<std::size_t>(1 + random() % 62, line.size() - at);
                tap.hear(ByteView(line).subspan(at, size), 16ms);
                at += size;
            }
            QCOMPARE(tap.result(), join(std::vector(said.begin() + 1, said.end()), ", "));
        }
    }

    void onADamagedLineNoValueIsWrong() {
        std::mt19937 random(7);
        test::MemoryServer server;
        Tap tap;
        std::set<std::string> truths;
        for (int i = 0; i < 3000; ++i) {
            const modbus::Pdu request = *modbus::readRequest(
                {.address = static_cast<int>(random() % 1300), .count = 1 + static_cast<int>(random() % 2)});
            const modbus::Pdu reply = server.handle(1, request).value();
            truths.insert(toHex(request) + " > " + toHex(reply));
            const bool isAnswered = random() % 30 != 0;
            for (const modbus::Pdu& pdu :
                 isAnswered ? std::vector{request, reply} : std::vector(1, request)) {
                Bytes bytes = modbus::rtu::encode({1, pdu});
                if (random() % 60 == 0) {
                    bytes[random() % bytes.size()] ^= lowByte(1U << random() % 8);
                }
                tap.hear(bytes, isAnswered ? 10ms : 300ms);
            }
        }
        QVERIFY(tap.pairs.size() > 1000);
        for (const std::string& pair : tap.pairs) {
            QVERIFY2(truths.contains(pair), pair.c_str());
        }
    }

    void aReplyBelongsToTheRequestJustBeforeIt() {
        Tap tap;
        tap.say("01 03 00 00 00 01", 500ms);
        tap.say("01 03 00 09 00 01");
        tap.say("01 03 02 00 63");
        QCOMPARE(tap.result(), "03 00 09 00 01 > 03 02 00 63");

        tap.say("01 03 00 00 00 01", 500ms);
        tap.say("02 03 00 00 00 01");
        tap.say("01 03 02 00 63");
        QCOMPARE(tap.result(), "");

        tap.say("01 03 00 00 00 01", 6s);
        tap.say("01 03 02 00 63");
        QCOMPARE(tap.result(), "");
    }

    void aReplyToADamagedRequestIsNotGivenToTheOneBefore() {
        Tap tap;
        tap.say("01 03 00 00 00 01");
        Bytes damaged = tap.frame("01 03 00 09 00 01");
        damaged[3] ^= 0x10;
        tap.hear(damaged);
        tap.say("01 03 02 00 63");
        QCOMPARE(tap.result(), "");
    }

    void aLateReplyIsNotGivenToTheNextRequest() {
        Tap tap;
        tap.say("01 03 00 00 00 01", 500ms);
        tap.say("01 03 00 09 00 01");
        tap.say("01 03 02 00 01", 100ms);
        tap.say("01 03 02 00 63");
        QCOMPARE(tap.result(), "");
    }

    void aRetriedWriteIsNoAcknowledgement() {
        Tap tap;
        tap.say("01 06 00 02 00 64", 500ms);
        tap.say("01 06 00 02 00 64", 500ms);
        QCOMPARE(tap.pairs.size(), 0U);
        tap.say("01 06 00 02 00 64");
        tap.say("01 06 00 02 00 64");
        QCOMPARE(tap.result(), "06 00 02 00 64 > 06 00 02 00 64");
    }

    void aRequestThatAlsoChecksOutAsAReplyIsNone() {
        Tap tap;
        const Bytes request = tap.frame("04 03 02 00 00 74");
        QCOMPARE(request.back(), 0);
        tap.say("04 03 00 00 00 01");
        for (const auto byte : request) {
            tap.hear(Bytes{byte}, 1ms);
        }
        QCOMPARE(tap.result(), "");

        // With a stray 00, a retry is as long as the reply, and its checksum still holds.
        for (int tries = 0; tries < 3; ++tries) {
            tap.say("01 03 04 00 00 02", 0ms);
            tap.hear(Bytes{0}, 100ms);
        }
        QCOMPARE(tap.result(), "");
    }

    void aReplyThatAlsoChecksOutAsARequestIsOne() {
        const std::string reply = "03 04 00 00 01 85";
        Tap tap;
        QCOMPARE(tap.frame("01 " + reply).back(), 0);
        tap.say("01 03 00 00 00 02");
        for (const auto byte : tap.frame("01 " + reply)) {
            tap.hear(Bytes{byte}, 1ms);
        }
        QCOMPARE(tap.result(), "03 00 00 00 02 > " + reply);
    }

    void aFrameInsideAReplyIsData() {
        Tap tap;
        const std::string reply = "03 0A " + toHex(tap.frame("01 06 00 02 00 64")) + " 00 07";
        const Bytes bytes = tap.frame("01 " + reply);
        tap.say("01 03 00 00 00 05");
        tap.hear(ByteView(bytes).first(11), 250ms);
        tap.hear(ByteView(bytes).subspan(11));
        QCOMPARE(tap.result(), "03 00 00 00 05 > " + reply);
    }

    void strayZerosExceptionsAndVendorFunctionsPass() {
        Tap tap;
        for (const char* hex : {"01 41 00 02 00 04", "01 41 02 12 34", "01 03 00 07 00 01", "01 83 02"}) {
            tap.say(hex);
        }
        for (const char* hex : {"01 04 00 01 00 01", "01 04 02 00 05"}) {
            tap.hear(Bytes{0});
            tap.say(hex);
        }
        QCOMPARE(tap.result(),
                 "41 00 02 00 04 > 41 02 12 34, 03 00 07 00 01 > 83 02, 04 00 01 00 01 > 04 02 00 05");
    }
};

PANELSIDE_TEST(SnifferTest)
#include "sniffer_test.moc"
