#include "tests/core/modbus/bench.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

/// A short run by default. scripts/soak sets PANELSIDE_TRANSACTIONS for the long one.
class RandomFaultsTest : public QObject {
    Q_OBJECT

    struct Tally {
        int right = 0;
        int failed = 0;
        int wrong = 0;
    };

    std::mt19937 random_;

    int below(int limit) { return static_cast<int>(random_() % limit); }

    // Each fault strikes one request in a hundred, on its own dice, so they also come together.
    void drawFaults(test::Bench& bench, bool echoes) {
        auto& faults = bench.line.behaviour().faults;
        faults.clear();
        const bool isTcp = bench.options.framing == modbus::Framing::Tcp;
        for (auto kind = FaultKind(); !isQuirk(kind);
             kind = static_cast<FaultKind>(static_cast<int>(kind) + 1)) {
            Fault fault{kind};
            // Together with a lost request, an overtaken reply cannot be told from the true one.
            fault.chance = fault.kind == FaultKind::Overtaken ? 0 : 0.01;
            if (fault.kind == FaultKind::Late || fault.kind == FaultKind::LateDeaf) {
                fault.delay = 250ms + 1ms * below(below(4) == 0 ? 5000 : 700);
            } else if (fault.kind == FaultKind::Echo) {
                fault.chance = echoes && !isTcp ? 1 : 0;
            } else if (fault.kind == (isTcp ? FaultKind::CutOff : FaultKind::HalfOpen)) {
                continue;  // With no checksum, what follows a cut-off reply could pass for its end.
            }
            faults.push_back(fault);
        }
    }

    void transact(test::Bench& bench, Tally& tally) {
        const int address = below(40) * 10;
        const auto unit = static_cast<std::uint8_t>(1 + below(2));
        const auto value = static_cast<std::uint16_t>(random_());
        std::string outcome;
        if (below(10) == 0) {
            const int writes = bench.server.writes;
            const auto pdu = below(2) == 0
                                 ? modbus::writeRegisterRequest(static_cast<std::uint16_t>(address), value)
                                 : *modbus::writeRegistersRequest(address, Words{value});
            const auto reply = bench.client.transact({.unit = unit, .pdu = pdu});
            const int times = bench.server.writes - writes;
            const bool isTrue = reply ? times == 1 : times <= int{modbus::mayHaveArrived(reply.error())};
            outcome = !isTrue ? "WRONG" : reply ? "right" : "failed";
        } else {
            bench.server.registers[address] = value;
            outcome = bench.check(address, below(4) == 0 ? 1 + below(10) : 1, unit);
        }
        ++(outcome == "right" ? tally.right : outcome == "WRONG" ? tally.wrong : tally.failed);
        if (outcome == "WRONG") {
            printLastTraffic(bench);
        }
        bench.clock.sleepFor(1ms * (below(8) == 0 ? below(1000) : 0));
    }

    static void printLastTraffic(const test::Bench& bench) {
        const auto count = std::min<std::ptrdiff_t>(std::ssize(bench.traffic), 16);
        const bool isAscii = bench.options.framing == modbus::Framing::Ascii;
        QString text;
        for (auto entry = bench.traffic.end() - count; entry != bench.traffic.end(); ++entry) {
            text += QString("\n%1 %2 %3 %4")
                        .arg(entry->time.time_since_epoch().count() % 100'000)
                        .arg(QChar("><exf"[static_cast<int>(entry->kind)]))
                        .arg(isAscii ? QString::fromLatin1(QByteArrayView(entry->frame))
                                           .trimmed()
                                           .replace(QChar(), '?')
                                     : toHex(entry->frame).c_str(),
                             entry->error ? entry->error->id.c_str() : "");
        }
        qWarning().noquote() << text;
    }

private slots:
    void noValueIsWrong_data() {
        QTest::addColumn<int>("framing");
        QTest::newRow("rtu") << static_cast<int>(modbus::Framing::Rtu);
        QTest::newRow("ascii") << static_cast<int>(modbus::Framing::Ascii);
        QTest::newRow("tcp") << static_cast<int>(modbus::Framing::Tcp);
    }

    void noValueIsWrong() {
        QFETCH(int, framing);
        constexpr int kPerClient = 500;
        const int total = std::max(1000, qEnvironmentVariableIntValue("PANELSIDE_TRANSACTIONS"));
        random_.seed(1 + qEnvironmentVariableIntValue("PANELSIDE_SEED"));
        Tally tally;
        for (int round = 0; round < total / kPerClient; ++round) {
            test::Bench bench(static_cast<modbus::Framing>(framing), static_cast<unsigned>(random_()));
            bench.server.units = {1, 2};
            for (int i = 0; i < kPerClient; ++i) {
                drawFaults(bench, round % 2 == 1);
                transact(bench, tally);
            }
        }
        qInfo("%d right, %d failed, %d wrong", tally.right, tally.failed, tally.wrong);
        QCOMPARE(tally.wrong, 0);
        QVERIFY(tally.right > total * 9 / 10);
    }
};

PANELSIDE_TEST(RandomFaultsTest)
#include "random_faults_test.moc"
