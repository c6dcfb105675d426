#include <QDateTime>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include "tests/support/cli_run.h"
#include "tests/support/files.h"
#include "tests/support/pty_pair.h"

using namespace panelside;
using test::CliResult;
using test::CliSimulator;
using test::runCli;

class CliTest : public QObject {
    Q_OBJECT

    static QString mbpoll(const CliSimulator& device, const QStringList& arguments,
                          const QStringList& values = {}) {
        QProcess process;
        process.start("mbpoll", QStringList{"-1", "-0", "-o", "10", "-p", device.endpoint().section(':', 1)} +
                                    arguments + QStringList{"127.0.0.1"} + values);
        process.waitForFinished();
        return QString::fromUtf8(process.readAllStandardOutput()).simplified();
    }

private slots:
    void readGivesPointsAsTheyWereTyped() {
        const CliSimulator oven("p900x");
        const CliResult result = oven.run("read", {"--json", "sv", "AM", "hr:0x4", "C1"});
        QCOMPARE(result.out, "{\"sv\": 100.0, \"AM\": \"auto\", \"hr:0x4\": 1000, \"C1\": 120.0}\n");
        QCOMPARE(result.err, "C1: Unconfirmed: it assumes segment-scale=10. Confirm that with --set.\n");
        QCOMPARE(result.status, 0);
        QCOMPARE(oven.run("read", {"SV"}).out, "SV  100.0 °C  Setpoint\n");
    }

    void anOptionThatCountsOnceWarnsWhenRepeated() {
        const CliSimulator oven("p900x");
        const CliResult units = oven.run("read", {"--unit", "7", "--unit=1", "SV"});
        QCOMPARE(units.err, "--unit is given more than once. Only the last, “1”, counts.\n");
        QCOMPARE(units.status, 0);
        const QStringList settings = {"--set", "segment-scale=1", "--set", "tail-addresses=hex", "SV"};
        QCOMPARE(oven.run("read", settings).err, "");
        QCOMPARE(oven.run("read", settings + QStringList{"--set", "Segment-Scale=10"}).err,
                 "--set Segment-Scale is given more than once. Only the last, “10”, counts.\n");
    }

    void aDeviceOfAnotherTypeIsWarnedOf() {
        const CliSimulator plc("slimline");
        const QStringList asOven = {"--tcp", plc.endpoint(), "--device", "p900x"};
        for (const QStringList& words : {QStringList{"read", "MV"},
                                         {"record", "MV", "--count", "2", "--every", "0"},
                                         {"write", "SV=50"},
                                         {"write", "hr:40001=1", "--yes"},
                                         {"raw", "06 9C 41 00 01", "--yes"}}) {
            const QString told = runCli(words + asOven).err;
            QVERIFY2(told.count("It looks like “Elsist SlimLine") == 1, qPrintable(words[0] + ": " + told));
        }
    }

    void writesKeepTheirPausesAcrossRuns() {
        CliSimulator oven("p900x");
        for (const char* edit : {"SV=120.5", "P1=25", "SV=121"}) {
            QCOMPARE(oven.run("write", {edit}).status, 0);
        }
        const QJsonValue step = oven.run("write", {"--json", "I1=55,5"}).json()[0];
        QCOMPARE(step["old"].toDouble(), 40.0);
        QCOMPARE(step["new"].toDouble(), 55.5);
        QCOMPARE(step["outcome"].toString(), "verified");
        QCOMPARE(oven.stop(), "");
    }

    void nothingIsWrittenWithoutCause() {
        CliSimulator oven("p900x");
        const std::vector<std::tuple<QStringList, int, QString>> cases = {
            {{"--dry-run"}, 0, ""},
            {{"P1=1.25"}, 2, "too many decimals"},
            {{"NOPE=1"}, 2, "no point named “NOPE”"},
            {{"P1"}, 2, "has no value"},
            {{"MV=10"}, 3, "AM must be set to manual"},
            {{"END=1", "--yes"}, 3, "--set tail-addresses="},
            {{"--set", "layout=x"}, 2, "no setting"},
            {{"--unit", "300"}, 2, "--unit takes"},
            {{"--colour"}, 2, "Unknown option"}};
        for (const auto& [arguments, status, message] : cases) {
            const CliResult result = oven.run("write", QStringList{"SV=50"} + arguments);
            QCOMPARE(result.status, status);
            QVERIFY2(result.err.contains(message), qPrintable(result.err));
        }
        QCOMPARE(oven.run("read", {"--json", "SV"}).json()["SV"].toDouble(), 100.0);
        QCOMPARE(oven.run("write", {"MV=10", "--yes"}).status, 0);
        QCOMPARE(oven.stop(), "");
    }

    void aSilentDeviceAndAMissingPortAreNamed() {
        const CliSimulator oven("p900x");
        const CliResult silent = oven.run("read", {"--json", "--unit", "9", "--timeout", "50", "SV"});
        QCOMPARE(silent.out, "{\"SV\": null}\n");
        QCOMPARE(silent.status, 1);
        QVERIFY2(silent.err.contains("9"), qPrintable(silent.err));
        const CliResult missing = runCli({"write", "--serial", "no-such-port", "hr:1=1"});
        QCOMPARE(missing.status, 1);
        QVERIFY2(missing.err.contains("no-such-port"), qPrintable(missing.err));
    }

    void recordGivesALineAScan() {
        const CliSimulator device("generic");
        QCOMPARE(device.run("write", {"hr:0:u64=18446744073709551615", "coil:3=on"}).status, 0);
        const QStringList csv = device.run("record", {"hr:0:u64", "coil:3", "--every", "0", "--count", "3"})
                                    .out.split(QRegularExpression("\r?\n"), Qt::SkipEmptyParts);
        QCOMPARE(csv.size(), 4);
        QCOMPARE(csv[0], "time,hr:0:u64,coil:3");
        QVERIFY2(csv[3].endsWith("Z,18446744073709551615,1"), qPrintable(csv[3]));
        const QJsonValue line = device.run("record", {"--json", "coil:3", "--count", "1"}).json();
        QCOMPARE(line["values"]["coil:3"], QJsonValue(true));
        QVERIFY(QDateTime::fromString(line["time"].toString(), Qt::ISODateWithMs).isValid());
    }

    void rawWritesNeedConsent() {
        const CliSimulator oven("p900x");
        QCOMPARE(oven.run("raw", {"03 00 04 00 01"}).out, "03 02 03 E8\n");
        QCOMPARE(oven.run("raw", {"0600040064"}).status, 3);
        QCOMPARE(oven.run("raw", {"0600000064", "--yes"}).status, 3);
        QCOMPARE(oven.run("raw", {"0600040064", "--yes"}).out, "06 00 04 00 64\n");
        QCOMPARE(oven.run("raw", {"0G"}).status, 2);
        QVERIFY(
            oven.run("raw", {"0600047FFF"}).err.startsWith("SV = 3276.7 lies outside the setpoint limits"));
    }

    void jsonIsTheSameInChinese() {
        const QStringList arguments = {"points", "--device", "p900x", "--json"};
        const CliResult english = runCli(arguments);
        QCOMPARE(runCli(arguments, {"LC_ALL=zh_CN.UTF-8"}).out, english.out);
        QCOMPARE(english.json()[2]["name"].toString(), "SV");
        QCOMPARE(english.json()[2]["address"].toInt(), 4);
        QCOMPARE(english.json().toArray().size(), 42 + 270);
        QCOMPARE(runCli({"read", "--serial", "none", "X"}, {"LC_ALL=zh_CN.UTF-8"}).err,
                 "此设备没有名为“X”的点位。\n");
    }

    void aProjectNamesTheDevice() {
        const QString project = test::sourcePath("data/formats/project-v1.panelside");
        QCOMPARE(runCli({"read", "--project", project, "--name", "pump", "--json", "flow"}).out,
                 "{\"flow\": 0.0}\n");
        const CliResult unknown = runCli({"read", "--project", project, "--name", "Fan", "flow"});
        QCOMPARE(unknown.err, "The project has no device named Fan. It has: Oven, Pump.\n");
        QCOMPARE(unknown.status, 2);
    }

    void itWorksOverAPseudoTerminal_data() {
        QTest::addColumn<QString>("framing");
        QTest::newRow("rtu") << "rtu";
        QTest::newRow("ascii") << "ascii";
    }

    void itWorksOverAPseudoTerminal() {
        QFETCH(QString, framing);
        const test::PtyPair cable;
        const QStringList line = {"--device", "p900x", "--unit", "5", "--framing", framing, "--serial"};
        QProcess simulator;
        simulator.start(test::programPath("panelside-cli"),
                        QStringList{"simulate"} + line << QString::fromStdString(cable.devicePort()));
        QVERIFY(simulator.waitForReadyRead());
        const QStringList device = QStringList(line)
                                   << QString::fromStdString(cable.clientPort()) << "--json";
        QCOMPARE(runCli(QStringList{"write", "PVOS=-2.5"} + device).status, 0);
        QCOMPARE(runCli(QStringList{"read", "PVOS"} + device).out, "{\"PVOS\": -2.5}\n");
        simulator.terminate();
        QVERIFY(simulator.waitForFinished());
        QCOMPARE(simulator.exitCode(), 0);
    }

    void mbpollAgreesWithTheSimulator() {
        const CliSimulator oven("p900x", {"--set", "block-layout=sparse"});
        QVERIFY(mbpoll(oven, {"-r", "14", "-c", "3"}).contains("[14]: 1000 [15]: 0 [16]: 300"));
        QVERIFY(mbpoll(oven, {"-r", "4"}, {"1234"}).contains("Written 1"));
        QCOMPARE(oven.run("read", {"--json", "SV"}).out, "{\"SV\": 123.4}\n");
    }
};

PANELSIDE_TEST(CliTest)
#include "cli_test.moc"
