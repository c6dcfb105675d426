#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/transport/server_host.h"
#include "tests/support/cli_run.h"
#include "tests/support/libmodbus_server.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"
#include "tests/support/tapped_line.h"

using namespace panelside;

/// `listen` on mbpoll and libmodbus, which share none of our code; and the verbs that listen before they
/// send.
class ListenVerbTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 60'000;

    /// The command line on the tap.
    struct Run {
        Run(const test::TappedLine& line, const QString& words) {
            process.start(test::programPath("panelside-cli"),
                          words.split(' ') << "--json"
                                           << "--serial" << QString::fromStdString(line.tapPort()));
        }
        ~Run() {
            process.kill();
            process.waitForFinished();
        }

        bool hasSaid(const char* words) { return (said += process.readAllStandardError()).contains(words); }
        int status() {
            const bool hasEnded =
                QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, kPatienceMs);
            return hasEnded ? process.exitCode() : -1;
        }
        /// The next line, less its time.
        QString line() {
            QJsonObject object = QJsonDocument::fromJson(process.readLine()).object();
            const bool hasTime =
                QDateTime::fromString(object.take("time").toString(), Qt::ISODateWithMs).isValid();
            return hasTime ? QJsonDocument(object).toJson(QJsonDocument::Compact).replace('"', "")
                           : "no time";
        }

        QProcess process;
        QByteArray said;
    };

private slots:
    void eachAnsweredRequestGetsItsLine() {
        test::TappedLine line;
        const test::LibmodbusServer server(line.devicePort());
        Run run(line, "listen --count 4");
        QTRY_VERIFY_WITH_TIMEOUT(run.hasSaid("Listening"), kPatienceMs);
        const std::pair<const char*, QStringList> requests[] = {
            {"-r 4 -c 2", {}}, {"-r 4", {"11", "22"}}, {"-t 0 -r 2 -c 2", {}}, {"-r 3000", {}}};
        for (const auto& [arguments, values] : requests) {
            line.startMbpoll(QString("-1 -o 10 ") + arguments, values);
            QTRY_VERIFY_WITH_TIMEOUT(line.isMbpollDone(), kPatienceMs);
        }
        QCOMPARE(run.status(), 0);
        QCOMPARE(run.line(), "{function:3,unit:1,values:{hr:4:1028,hr:5:1035}}");
        QCOMPARE(run.line(), "{function:16,unit:1,values:{hr:4:11,hr:5:22},written:{hr:4:11,hr:5:22}}");
        QCOMPARE(run.line(), "{function:1,unit:1,values:{coil:2:false,coil:3:true}}");
        const QString refused = run.line();
        QVERIFY2(refused.contains("code:modbus.exception") && refused.contains("{hr:3000:null}"),
                 qPrintable(refused));
        QCOMPARE(line.bytesSentByTap(), 0);
    }

    void itJoinsARunningMasterAndNamesTheValues() {
        test::TappedLine line;
        const test::LibmodbusServer server(line.devicePort());
        line.startMbpoll("-r 4 -l 100 -o 10");
        Run run(line, "listen --device p900x --unit 1 --find-baud --count 1");
        QCOMPARE(run.status(), 0);
        QCOMPARE(run.line(), "{function:3,unit:1,values:{SV:102.8}}");
        QCOMPARE(line.bytesSentByTap(), 0);
    }

    void scanAndDiagnoseWarnBeforeTheySend() {
        test::TappedLine line;
        const test::LibmodbusServer server(line.devicePort());
        line.startMbpoll("-r 4 -l 100 -o 10");
        QCOMPARE(Run(line, "diagnose").status(), 3);
        Run scan(line, "scan");
        QTRY_VERIFY_WITH_TIMEOUT(scan.hasSaid("Another master"), kPatienceMs);
        QCOMPARE(line.bytesSentByTap(), 0);
    }

    void diagnoseGivesTheOptionsThatWork() {
        const auto host = ServerHost::start(std::make_shared<test::MemoryServer>(), test::loopbackLink(),
                                            {.replyDelay = std::chrono::milliseconds(150)})
                              .value();
        const QStringList link = {"--json", "--tcp", "127.0.0.1:" + QString::number(host->tcpPort()),
                                  "--timeout", "50"};
        const test::CliResult found = test::runCli(QStringList{"diagnose"} + link);
        QCOMPARE(found.status, 4);
        const QStringList options = found.json()[0]["options"].toVariant().toStringList();
        QCOMPARE(options.value(0), "--timeout");
        QCOMPARE(test::runCli(QStringList{"read", "hr:1"} + link + options).json()["hr:1"], 1007);
    }

    void aScanShowsWhatLibmodbusCallsItself() {
        const test::LibmodbusServer server;
        const QStringList link = {"--json", "--tcp", "127.0.0.1:" + QString::number(server.tcpPort())};
        const test::CliResult found =
            test::runCli(QStringList{"scan", "--units", "1", "--timeout", "5000"} + link);
        QVERIFY2(found.json()[0]["identification"]["serverId"].toString().startsWith("LMB"),
                 qPrintable(found.out));
    }

    void settingsThatCannotWorkAreRefused() {
        const test::PtyPair cable;
        const auto run = [&](const QString& words) {
            return test::runCli(words.split(' ') << "--serial" << QString::fromStdString(cable.clientPort()));
        };
        const test::CliResult sevenBits = run("read hr:0 --format 7E1");
        QCOMPARE(sevenBits.status, 2);
        QVERIFY(sevenBits.err.contains("ASCII"));
        QCOMPARE(run("read hr:0 --dtr sending").status, 2);
        QCOMPARE(run("listen --framing tcp").status, 2);
    }
};

PANELSIDE_TEST(ListenVerbTest)
#include "listen_verb_test.moc"
