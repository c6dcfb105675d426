#include <QJsonArray>
#include <QJsonObject>

#include "tests/support/cli_run.h"
#include "tests/support/libmodbus_server.h"
#include "tests/support/registry.h"

using namespace panelside;

/// The R6's and the DAM's drivers against libmodbus, and their simulators against mbpoll.
class NetworkDevicesTest : public QObject {
    Q_OBJECT

    static QJsonValue run(const test::LibmodbusServer& server, const QString& verb, const QString& words) {
        const QStringList link = {verb,    "--json", "--timeout",
                                  "10000", "--tcp",  QString("127.0.0.1:%1").arg(server.tcpPort())};
        return test::runCli(link + words.split(' ')).json();
    }

    static QString mbpoll(const test::CliSimulator& device, const QString& words,
                          const QStringList& values = {}) {
        QProcess process;
        process.start(
            "mbpoll",
            QStringList{"-1", "-q", "-o", "10", "-p", device.endpoint().section(':', 1)} + words.split(' ')
                << "127.0.0.1" << values);
        process.waitForFinished();
        return QString::fromLocal8Bit(process.readAll()).simplified().section("... ", 1);
    }

private slots:
    void theR6DriverReadsLibmodbus() {
        const test::LibmodbusServer server;
        run(server, "write",
            "hr:0=3 hr:1=0x5236 hr:2=0x2121 hr:0x82=2 hr:0x83:u32=65538 hr:0x85:u32=7 hr:0x885:u32=100000 "
            "hr:0x887:u32=9 hr:0x889=9 hr:0x8DE:i32=-1500 hr:0x961:u64=4200 hr:0x8B3:u32=0x100");
        const QJsonObject expected{{"version", "R6!"},
                                   {"counters", QJsonArray{65538, 7}},
                                   {"counter.65538.target", 100000},
                                   {"mode", 9},
                                   {"J2", -1.5},
                                   {"last-cycle-time", 4200},
                                   {"Y20", true},
                                   {"Y21", false}};
        QCOMPARE(run(server, "read", "--device r6 " + expected.keys().join(' ')).toObject(), expected);
        QCOMPARE(run(server, "read", "hr:0x883:u32")["hr:0x883:u32"].toInt(), 65538);
    }

    void theDamDriverWritesLibmodbus() {
        const test::LibmodbusServer server;
        run(server, "write", "hr:512=6");
        run(server, "write",
            "--device dam --set count-order=low-first DO2.safe=on DI2.count=65538 watchdog.enabled=on");
        const QJsonObject expected{{"coil:65", true}, {"hr:66", 2}, {"hr:67", 1}, {"hr:512", 1}};
        QCOMPARE(run(server, "read", expected.keys().join(' ')).toObject(), expected);
    }

    void mbpollReadsTheSimulators() {
        const test::CliSimulator robot("r6");
        mbpoll(robot, "-0 -r 2179", {"0", "10"});
        QCOMPARE(mbpoll(robot, "-0 -r 2179 -t 4:int -B -c 3"), "[2179]: 10 [2181]: 0 [2183]: 3");
        // By the manual's references, which count from 1.
        const test::CliSimulator module("dam");
        QCOMPARE(mbpoll(module, "-t 0 -r 67 -c 2"), "[67]: 0 [68]: 1");
        QCOMPARE(mbpoll(module, "-r 513 -c 2"), "[513]: 0 [514]: 5");
    }

    void recordingFeedsTheWatchdogOnlyByChoice() {
        const test::CliSimulator module("dam");
        const auto trips = [&](const QString& feed) {
            module.run("write", {"watchdog.timeout=3", "watchdog.enabled=on", "watchdog.reset=on"});
            return module
                .run("record",
                     {"watchdog.tripped", "--every", "3200", "--count", "2", "--set", "feed=" + feed})
                .out.trimmed()
                .right(1);
        };
        QCOMPARE(trips("off") + trips("on"), "10");
    }
};

PANELSIDE_TEST(NetworkDevicesTest)
#include "network_devices_test.moc"
