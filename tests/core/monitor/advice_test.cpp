#include "core/monitor/advice.h"

#include "core/base/strings.h"
#include "core/monitor/traffic_log.h"
#include "tests/core/modbus/bench.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class AdviceTest : public QObject {
    Q_OBJECT

    struct Watched : test::Bench {
        Watched() {
            server.units = {1, 2};
            client.setObserver([this](const modbus::Traffic& entry) { log.add(1, options.framing, entry); });
        }

        void poll(int rounds) {
            for (int i = 0; i < rounds; ++i) {
                check(i, 1, 1);
                check(i, 1, 2);
                clock.sleepFor(200ms);
            }
        }

        LinkHealth health() const { return log.health(1, clock.utcNow()); }

        std::string advice() const {
            std::vector<std::string> ids;
            for (const Advice& each : adviseOn({.timeoutMs = 300}, health())) {
                ids.push_back(each.finding.id + (each.unit ? "@" + std::to_string(*each.unit) : ""));
            }
            return join(ids, " ");
        }

        TrafficLog log;
    };

private slots:
    void aHealthyLineHasFiguresAndNoAdvice() {
        Watched line;
        line.poll(20);
        const LinkHealth health = line.health();
        QCOMPARE(health.units.at(2).requests, 20);
        QCOMPARE(health.total.successRate(), 1.0);
        QCOMPARE(health.total.meanRoundTrip(), 30ms + 15 * test::kCharacterAt9600);
        QVERIFY(std::abs(health.load(health.total) - 91.3 / 294.9) < 0.01);
        QCOMPARE(line.advice(), "");
    }

    void faultsBecomeAdvice_data() {
        QTest::addColumn<QString>("expected");
        QTest::newRow("lose-request") << "advice.line-silent";
        QTest::newRow("flip") << "advice.garbled";
        QTest::newRow("flip%20") << "advice.noisy";
        QTest::newRow("flip@4") << "";
        QTest::newRow("echo") << "advice.echo";
        QTest::newRow("frame-before") << "advice.other-master";
        QTest::newRow("hang-up/5") << "advice.disconnects";
        QTest::newRow("late=280") << "advice.slow@1 advice.slow@2";
        QTest::newRow("late-deaf=700") << "advice.slow@1 advice.slow@2";
        QTest::newRow("lose-request%20") << "advice.dropouts@1 advice.dropouts@2";
        QTest::newRow("gateway") << "advice.gateway@1 advice.gateway@2";
        QTest::newRow("busy%30") << "advice.busy@1 advice.busy@2";
    }

    void faultsBecomeAdvice() {
        QFETCH(QString, expected);
        Watched line;
        line.inject(QTest::currentDataTag());
        line.poll(30);
        QCOMPARE(line.advice(), expected.toStdString());
    }

    void oneUnitsTroubleIsToldFromTheLines() {
        Watched silent;
        silent.server.units = {1};
        silent.poll(5);
        QCOMPARE(silent.advice(), "advice.unit-silent@2");
        QCOMPARE(silent.health().units.at(2).successRate(), 0.0);

        Watched doubled;
        for (int i = 0; i < 5; ++i) {
            doubled.line.strikeOnce(FaultKind::CutOff, 1);
            doubled.poll(1);
        }
        QVERIFY2(doubled.advice().starts_with("advice.unit-garbled@2"), doubled.advice().c_str());
    }

    void anOutageIsShownWithItsCauseAndOldTroubleFades() {
        Watched line;
        line.line.setPlugged(false);
        line.poll(3);
        QCOMPARE(line.advice(), "link.port-missing");
        line.line.setPlugged(true);
        line.clock.sleepFor(61s);
        line.poll(3);
        QCOMPARE(line.advice(), "");
        QCOMPARE(line.health().total.successRate(), 1.0);
    }

    void theLogIsBounded() {
        TrafficLog log;
        for (std::size_t i = 0; i < TrafficLog::kCapacity + 5; ++i) {
            log.add(1, modbus::Framing::Rtu, {});
        }
        QCOMPARE(log.after(0).size(), TrafficLog::kCapacity);
        QCOMPARE(log.after(0).front()->number, 6U);
        QCOMPARE(log.after(TrafficLog::kCapacity + 3).size(), 2U);
    }
};

PANELSIDE_TEST(AdviceTest)
#include "advice_test.moc"
