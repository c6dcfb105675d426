#include "core/drivers/cure.h"
#include "tests/core/modbus/bench.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

/// Devices that bend the protocol.
class QuirksTest : public QObject {
    Q_OBJECT

    using Framing = modbus::Framing;

private slots:
    void aDeviceThatMustNotBeAskedAtOnceGetsItsPauseOnEveryConnection() {
        test::Bench bench(Framing::Tcp);
        bench.inject("connect-delay");
        modbus::Request read = test::readOf(0);
        QCOMPARE(cureFor(bench.client.transact(read).error()), (Cure{"connect-delay", "1500"}));
        read.pacing.connectDelay = 1500ms;
        read.retries = 0;
        VERIFY_OK(bench.client.transact(read));
        const Instant start = bench.clock.now();
        VERIFY_OK(bench.client.transact(read));
        QCOMPARE(bench.clock.now() - start, 30ms);
        bench.line.close();
        VERIFY_OK(bench.client.transact(read));
    }

    void aDeviceThatIgnoresHastyRequestsGetsItsGap() {
        test::Bench bench(Framing::Tcp);
        bench.inject("request-gap");
        modbus::Request write = test::writeOf(4, 1);
        VERIFY_OK(bench.client.transact(write));
        VERIFY_ERROR(bench.client.transact(write), errc::kTimeout);
        write.pacing.frameGap = 300ms;
        VERIFY_OK(bench.client.transact(write));
        VERIFY_OK(bench.client.transact(write));
    }

    void withoutTransactionNumbersALateReplyIsStillNotTakenForTheNext() {
        for (Duration delay = 0ms; delay < 3s; delay += 137ms) {
            test::Bench bench(Framing::Tcp);
            bench.inject("transaction-zero");
            bench.line.strikeOnce(FaultKind::Late, 1, delay);
            for (int address = 0; address < 10; ++address) {
                modbus::Request read = test::readOf(address);
                read.quirks.ignoresTransactionId = true;
                const auto reply = bench.client.transact(read);
                QVERIFY(reply || (delay > 300ms && address < 9));
                QVERIFY(!reply || wordAt(*reply, 2) == bench.server.registers[address]);
            }
        }
    }

    void aServerThatHangsUpAfterEveryReplyGetsEachWriteOnce_data() {
        QTest::addColumn<int>("framing");
        QTest::addColumn<QString>("fault");
        for (const Framing framing : {Framing::Tcp, Framing::Rtu, Framing::Ascii}) {
            for (const char* fault : {"hang-up-after", "hang-up-after=50", "hang-up-after=200"}) {
                QTest::addRow("%d %s", static_cast<int>(framing), fault)
                    << static_cast<int>(framing) << fault;
            }
        }
    }

    void aServerThatHangsUpAfterEveryReplyGetsEachWriteOnce() {
        QFETCH(int, framing);
        QFETCH(QString, fault);
        for (const int readsFirst : {0, 1, 2}) {
            test::Bench bench(static_cast<Framing>(framing), 1, Duration());
            bench.inject(fault.toStdString());
            for (int i = 0; i < readsFirst; ++i) {
                QCOMPARE(bench.check(i), "right");
            }
            for (std::uint16_t value = 1; value <= 3; ++value) {
                VERIFY_OK(bench.client.transact(test::writeOf(4, value)));
                QCOMPARE(bench.server.writes, value);
                QCOMPARE(bench.check(4), "right");
            }
        }
    }

    void aReadThatMeetsTheFirstHangUpIsSentAgainEvenWithoutRetries() {
        test::Bench bench(Framing::Tcp);
        bench.inject("hang-up-after=50");
        modbus::Request read = test::readOf(0);
        read.retries = 0;
        VERIFY_OK(bench.client.transact(read));
        VERIFY_OK(bench.client.transact(read));
    }

    void oneHangUpDoesNotSlowAServerForGood() {
        test::Bench bench(Framing::Tcp);
        bench.line.strikeOnce(FaultKind::HangUpAfter);
        for (int i = 0; i < 3; ++i) {
            QCOMPARE(bench.check(i), "right");
        }
        const Instant start = bench.clock.now();
        VERIFY_OK(bench.client.transact(test::writeOf(4, 1)));
        QCOMPARE(bench.clock.now() - start, 30ms);
    }

    void anAsciiReplyMayBeginWithAnAngle() {
        test::Bench bench(Framing::Ascii);
        bench.inject("ascii-angle");
        QCOMPARE(bench.check(0), "right");
        QCOMPARE(bench.traffic.back().frame.front(), '>');
        VERIFY_OK(bench.client.transact(test::writeOf(4, 1)));
    }

    void aBroadcastIsSentOnceAndFollowedByAPause() {
        test::Bench bench;
        VERIFY_OK(bench.client.broadcast(test::writeOf(4, 1)));
        QCOMPARE(toHex(bench.traffic.at(0).frame), "00 06 00 04 00 01 08 1A");
        QCOMPARE(bench.check(0), "right");
        QVERIFY(bench.traffic.at(1).time - bench.traffic.at(0).time >= 200ms);
        QCOMPARE(bench.line.requestCount(), 2);
        QCOMPARE(bench.line.findNote(), "");
    }
};

PANELSIDE_TEST(QuirksTest)
#include "quirks_test.moc"
