#include <QJsonDocument>
#include <QJsonObject>

#include "tests/support/cli_run.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::CliSimulator;

/// The command line against both PLCs' simulators, with mbpoll as a second opinion on what was written.
class PlcPeersTest : public QObject {
    Q_OBJECT

    static QString mbpoll(const CliSimulator& simulator, const QString& options) {
        QProcess peer;
        peer.start(
            "mbpoll",
            (options + " -1 -q -o 10 -p " + simulator.endpoint().section(':', 1) + " 127.0.0.1").split(' '));
        peer.waitForFinished();
        return QString(peer.readAllStandardOutput()).section("]:", 1).trimmed();
    }

    static QByteArray compact(const test::CliResult& result) {
        return QJsonDocument(result.json().toObject()).toJson(QJsonDocument::Compact);
    }

private slots:
    void theApbTakesEveryKindOfPoint() {
        const CliSimulator plc("apb");
        QCOMPARE(plc.run("write", {"B7.P1=200000", "Q3=on", "B2.G1.time=08:08:59", "B2.G1.mode=fixed",
                                   "B2.G1.date=2009-07-30"})
                     .status,
                 0);
        QCOMPARE(
            compact(plc.run("read", {"--json", "running", "q3", "B2.G1.state", "B2.G1.mode", "B2.G1.date",
                                     "B2.G1.time"})),
            R"({"B2.G1.date":"2009-07-30","B2.G1.mode":"fixed","B2.G1.state":false,"B2.G1.time":"08:08:59","q3":true,"running":true})");
        QCOMPARE(plc.run("write", {"D5=70000"}).status, 3);
        QCOMPARE(plc.run("write", {"D5=70000", "--set", "d-stride=2", "--set", "d-order=low-first"}).status,
                 0);
        QCOMPARE(mbpoll(plc, "-0 -t 4:int -B -r 32996"), "200000");
        QCOMPARE(mbpoll(plc, "-0 -t 4:int -r 18442"), "70000");
        QCOMPARE(plc.run("write", {"address=5"}).status, 3);
        QCOMPARE(plc.run("write", {"address=5", "--yes"}).status, 0);
        QCOMPARE(mbpoll(plc, "-0 -a 5 -t 0 -r 515"), "1");
    }

    void everyWriteToUnitZeroIsWarnedOf() {
        const CliSimulator plc("apb", {"--unit", "0"});
        const auto warns = [&](const QString& verb, const QString& arguments) {
            return plc.run(verb, ("--unit 0 " + arguments).split(' ')).err.contains("broadcast");
        };
        QVERIFY(warns("raw", "052600FF00"));
        QVERIFY(warns("raw", "052600FF00 --yes"));
        QVERIFY(!warns("raw", "0100000001"));
        QVERIFY(warns("write", "address=5 --dry-run"));
    }

    /// Functions 41 and 42 have no length in RTU framing but the one that the driver brings.
    void theApbsOwnFunctionsCrossASerialLine() {
        const test::PtyPair cable;
        QProcess plc;
        plc.start(test::programPath("panelside-cli"), {"simulate", "--json", "--device", "apb", "--serial",
                                                       QString::fromStdString(cable.devicePort())});
        QVERIFY(plc.waitForReadyRead());
        const QStringList device = {"--device", "apb", "--serial",
                                    QString::fromStdString(cable.clientPort())};
        QCOMPARE(test::runCli(QStringList{"write", "B2.G1.time=08:08:59", "B7.P1=200000"} + device).status,
                 0);
        QCOMPARE(compact(test::runCli(QStringList{"read", "--json", "B2.G1.time", "B7.P1"} + device)),
                 R"({"B2.G1.time":"08:08:59","B7.P1":200000})");
        plc.terminate();
        QVERIFY(plc.waitForFinished());
    }

    void theSlimLineUsesTheManualsNumbers() {
        const CliSimulator plc("slimline");
        QCOMPARE(plc.run("write", {"MX100.200:REAL=12.5", "MX100.50:BOOL=on", "MX100.61:BYTE=0x12"}).status,
                 0);
        // Without -0, mbpoll counts from 1 as the manual does.
        QCOMPARE(mbpoll(plc, "-t 4:float -r 40100"), "12.5");
        QCOMPARE(mbpoll(plc, "-t 1 -r 40050"), "1");
        QCOMPARE(mbpoll(plc, "-t 3:hex -r 40030"), "0x1200");
        QCOMPARE(plc.run("read", {"MX100.201:INT"}).status, 2);
    }
};

PANELSIDE_TEST(PlcPeersTest)
#include "plc_peers_test.moc"
