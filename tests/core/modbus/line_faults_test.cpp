#include "tests/core/modbus/bench.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class LineFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void everyValueIsRead_data() {
        QTest::addColumn<int>("framing");
        QTest::addColumn<QString>("faults");
        const auto add = [](modbus::Framing framing, const char* name, const QStringList& rows) {
            for (const QString& faults : rows) {
                QTest::addRow("%s %s", name, qPrintable(faults)) << static_cast<int>(framing) << faults;
            }
        };
        const QStringList anyLine{"split",           "batches",        "noise-before", "noise-after",
                                  "frame-before",    "frame-after",    "cut/2",        "cut/3",
                                  "repeat",          "repeat=10",      "repeat=25",    "repeat=60",
                                  "stale",           "lose-request/2", "lose-reply/3", "busy/2",
                                  "gateway/2",       "hang-up/3",      "late=450@2",   "late=450/3",
                                  "late-deaf=450@2", "late-deaf=550/4"};
        const QStringList serial{
            "flip/2",      "flip/3",          "echo",       "echo batches",    "echo noise-before",
            "echo flip/3", "echo late=450@2", "late=750@2", "late-deaf=750@2", "late=450@2 late=450@3"};
        add(modbus::Framing::Rtu, "rtu", anyLine + serial);
        add(modbus::Framing::Ascii, "ascii", anyLine + serial);
        add(modbus::Framing::Tcp, "tcp",
            anyLine + QStringList{"length-short", "length-long", "length-short split", "length-long repeat",
                                  "length-short repeat", "half-open@1", "half-open@5", "stale split"});
    }

    void everyValueIsRead() {
        QFETCH(int, framing);
        QFETCH(QString, faults);
        test::Bench bench(static_cast<modbus::Framing>(framing));
        for (const QString& fault : faults.split(' ')) {
            bench.inject(fault.toStdString());
        }
        for (int i = 0; i < 12; ++i) {
            QCOMPARE(bench.check(200 * i), "right");
        }
        for (int i = 1; i < 12; ++i) {
            QCOMPARE(bench.check(100 * i, 11 * i), "right");
        }
    }

    void aReplyIsNeverCreditedToALaterRequestHoweverLate() {
        for (const FaultKind kind : {FaultKind::Late, FaultKind::LateDeaf}) {
            for (Duration delay = 250ms; delay < 8s; delay += 137ms) {
                test::Bench bench;
                bench.line.strikeOnce(kind, 1, delay);
                for (int i = 0; i < 14; ++i) {
                    ++bench.server.registers[200 * i];
                    QVERIFY2(bench.check(200 * i) != "WRONG", qPrintable(QString::number(delay.count())));
                }
                QCOMPARE(bench.check(1), "right");
            }
        }
    }

    void aReplyThatOthersOvertookIsNeverCredited() {
        for (Duration delay = 310ms; delay < 5s; delay += 23ms) {
            test::Bench bench;
            bench.line.strikeOnce(FaultKind::Overtaken, 1, delay);
            // The value moves on before the retry, so that the late reply is no copy of the retry's.
            bench.client.setObserver([&](const modbus::Traffic& traffic) {
                if (traffic.kind == modbus::Traffic::Kind::Failure) {
                    ++bench.server.registers[200];
                }
            });
            const Instant end = bench.clock.now() + delay + 1s;
            for (int i = 0; bench.clock.now() < end; ++i) {
                const int address = 200 * (i % 3);
                const auto reply = bench.client.transact(test::readOf(address));
                const int offset = reply ? wordAt(*reply, 2) - test::MemoryServer::initialValue(address) : -1;
                QVERIFY2(offset >= 0 && offset < 100, qPrintable(QString::number(delay.count())));
            }
        }
    }

    void aDeviceThatIsAlwaysSlowIsReadOrGivesAGap() {
        for (Duration delay = 280ms; delay < 3s; delay += 43ms) {
            test::Bench bench;
            bench.line.behaviour().replyDelay = delay;
            // The reply to the first try counts for as long as the retries last.
            const bool isWithinTheTries = delay < 3 * bench.options.timeout;
            for (int i = 0; i < 20; ++i) {
                const std::string outcome = bench.check(200 * i);
                const bool mustSucceed = delay < 2 * bench.options.timeout || (i == 0 && isWithinTheTries);
                QVERIFY2(
                    mustSucceed ? outcome == "right" : outcome != "WRONG",
                    qPrintable(QString("%1 µs, read %2: %3").arg(delay.count()).arg(i).arg(outcome.c_str())));
            }
            // Once it is prompt again and has worked off its queue, so is the client.
            bench.line.behaviour().replyDelay = 30ms;
            bench.clock.sleepFor(10min);
            QCOMPARE(bench.check(1), "right");
        }
    }

    void theNextProgramOnTheLineKnowsWhatIsPending() {
        test::Bench bench;
        bench.line.strikeOnce(FaultKind::LateDeaf, 0, 1100ms);
        QCOMPARE(bench.check(0), "modbus.timeout");
        bench.client.settle();
        bench.line.close();

        modbus::Client next(bench.line, bench.clock, bench.options);
        const auto request = test::readOf(200);
        QCOMPARE(modbus::replyValues(request.pdu, next.transact(request).value()),
                 Words{bench.server.registers[200]});
    }

    void aDeadUnitMakesNoOtherUnitWait() {
        test::Bench bench;
        QCOMPARE(bench.check(0), "right");
        QCOMPARE(bench.check(0, 1, 9), "modbus.timeout");
        const Instant start = bench.clock.now();
        QCOMPARE(bench.check(200), "right");
        QCOMPARE(bench.clock.now() - start, 30ms + 15 * test::kCharacterAt9600);
    }

    void theLineIsBackToFullSpeedAfterALostRequest() {
        test::Bench bench;
        bench.line.strikeOnce(FaultKind::LoseRequest);
        for (int i = 0; i < 3; ++i) {
            QCOMPARE(bench.check(i), "right");
        }
        // For twenty time-outs it still listens for the reply that never came.
        bench.clock.sleepFor(21 * bench.options.timeout);
        const int before = bench.line.requestCount();
        const Instant start = bench.clock.now();
        QCOMPARE(bench.check(10), "right");
        QCOMPARE(bench.line.requestCount(), before + 1);
        QVERIFY(bench.clock.now() - start < 50ms);
        QCOMPARE(bench.line.findNote(), "");
    }

    void theEchoOfAFirstWriteIsNoSuccess() {
        for (const auto& pdu : {modbus::writeRegisterRequest(4, 1000), modbus::writeCoilRequest(4, true)}) {
            test::Bench bench;
            bench.inject("echo");
            VERIFY_ERROR(bench.client.transact({.unit = 9, .pdu = pdu}), errc::kTimeout);
        }
    }

    void aWriteWorksThroughAnEchoAndItsRefusalIsSeen() {
        test::Bench bench;
        bench.inject("echo");
        bench.server.refused = {5};
        VERIFY_OK(bench.client.transact(test::writeOf(4, 1000)));
        VERIFY_ERROR(bench.client.transact(test::writeOf(5, 1000)), errc::kException);
        QCOMPARE(bench.server.writes, 1);
    }

    void theStartOfAnEchoIsNoReply() {
        for (const char* pace : {"split", "batches"}) {
            test::Bench bench;
            bench.inject("echo");
            bench.inject(pace);
            QCOMPARE(bench.check(688, 1, 4), "modbus.timeout");
            QCOMPARE(toHex(bench.traffic[0].frame), "04 03 02 B0 00 01 84 00");
            bench.server.units = {4};
            QCOMPARE(bench.check(688, 1, 4), "right");
        }
    }

    void aTrueReplyThatLooksLikeTheStartOfAnEchoCounts() {
        for (const bool echo : {false, true}) {
            test::Bench bench;
            bench.server.units = {4};
            bench.server.registers[688] = 0xB000;
            if (echo) {
                bench.inject("echo");
            }
            QCOMPARE(bench.check(688, 1, 4), "right");
            QCOMPARE(bench.check(688, 1, 4), "right");
        }
    }

    void aStaleCopyBeforeTheReplyToTheSameQuestionIsPassedOver() {
        test::Bench bench;
        QCOMPARE(bench.check(0), "right");
        ++bench.server.registers[0];
        bench.line.strikeOnce(FaultKind::Stale);
        QCOMPARE(bench.check(0), "right");
    }

    void aReplyHiddenInRegisterDataIsNotTakenForOne() {
        test::Bench bench;
        bench.inject("batches");
        const Words exception = toWords(fromHex("01 83 02 C0 F1").value());
        std::copy(exception.begin(), exception.end(), bench.server.registers.begin());
        QCOMPARE(bench.check(0, 60), "right");
    }
};

PANELSIDE_TEST(LineFaultsTest)
#include "line_faults_test.moc"
