#include <QDir>
#include <QElapsedTimer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "core/project/project.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/cli_run.h"
#include "tests/support/registry.h"

using namespace panelside;

namespace {

/// Serves a simulator to the real command line, and kills that when a chosen request arrives.
class Ambush {
public:
    Ambush() { server_.listen(QHostAddress::LocalHost); }
    int port() const { return server_.serverPort(); }

    /// Requests count from the first write. The fatal one is carried out, or not, but never answered.
    /// Returns the exit status, or -1 if the program was killed.
    int run(const QStringList& arguments, test::Rig& rig, int fatalRequest, bool carriesItOut) {
        QProcess process;
        process.start(test::programPath("panelside-cli"), arguments);
        const std::unique_ptr<QTcpSocket> socket(
            server_.waitForNewConnection(30'000) ? server_.nextPendingConnection() : nullptr);
        for (int counted = -1; socket && socket->waitForReadyRead(30'000);) {
            const QByteArray frame = socket->readAll();
            const modbus::Pdu request(frame.begin() + 7, frame.end());
            counted += counted >= 0 || !rig.driver().catalog().isRead(request) ? 1 : 0;
            const bool isFatal = counted >= 0 && counted == fatalRequest;
            // Pacing has its own tests; here the device's time only has to move on.
            rig.clock.sleepFor(std::chrono::milliseconds(200));
            const auto reply =
                isFatal && !carriesItOut ? std::nullopt : rig.simulator->handle(frame[6], request);
            if (isFatal) {
                process.kill();
                break;
            }
            Bytes answer(frame.begin(), frame.begin() + 4);
            appendWord(answer, static_cast<unsigned>(reply.value().size() + 1));
            answer.push_back(frame[6]);
            answer.insert(answer.end(), reply->begin(), reply->end());
            socket->write(QByteArray(reinterpret_cast<const char*>(answer.data()), std::ssize(answer)));
            socket->flush();
        }
        process.waitForFinished(30'000);
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

private:
    QTcpServer server_;
};

}  // namespace

class KilledRestoreTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven() {
        return {.name = "Oven",
                .type = "p900x",
                .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}};
    }
    static std::string outcomesIn(ChangeLog& log) {
        std::vector<std::string> outcomes;
        const auto records = log.list({});
        for (const ChangeRecord& record : records.value()) {
            outcomes.insert(outcomes.begin(),
                            record.entry.point + ":" + std::string(outcomeName(record.outcome)));
        }
        return join(outcomes, " ");
    }

private slots:
    void theLogAndTheOldValuesSurviveAndASecondRunFinishes_data() {
        QTest::addColumn<int>("request");
        QTest::addColumn<bool>("carriedOut");
        QTest::addColumn<QString>("log");
        QTest::addColumn<QString>("left");
        QTest::newRow("P1 does not arrive") << 0 << false << "P1:unknown I1:skipped C9:skipped"
                                            << "P1 I1 C9";
        QTest::newRow("P1 is written") << 0 << true << "P1:unknown I1:skipped C9:skipped"
                                       << "I1 C9";
        QTest::newRow("P1 is read back") << 1 << true << "P1:unknown I1:skipped C9:skipped"
                                         << "I1 C9";
        QTest::newRow("I1 does not arrive") << 2 << false << "P1:verified I1:unknown C9:skipped"
                                            << "I1 C9";
        QTest::newRow("I1 is written") << 2 << true << "P1:verified I1:unknown C9:skipped"
                                       << "C9";
        QTest::newRow("I1 is read back") << 3 << true << "P1:verified I1:unknown C9:skipped"
                                         << "C9";
        QTest::newRow("the interlock is read") << 4 << true << "P1:verified I1:verified C9:skipped"
                                               << "C9";
        QTest::newRow("C9 does not arrive") << 5 << false << "P1:verified I1:verified C9:unknown"
                                            << "C9";
        QTest::newRow("C9 is written") << 5 << true << "P1:verified I1:verified C9:unknown"
                                       << "";
        QTest::newRow("C9 is read back") << 6 << true << "P1:verified I1:verified C9:unknown"
                                         << "";
    }

    void theLogAndTheOldValuesSurviveAndASecondRunFinishes() {
        QFETCH(int, request);
        QFETCH(bool, carriedOut);
        QFETCH(QString, log);
        QFETCH(QString, left);
        const QTemporaryDir folder;
        test::Rig source(oven());
        const DeviceBackup original = test::savedFrom(source);
        QCOMPARE(source.write({{"P1", "12"}, {"I1", "34"}, {"C9", "56"}}), "ok");
        const DeviceBackup saved = test::savedFrom(source);
        VERIFY_OK(saveBackup(diskFiles(), folder.filePath("oven.json").toStdString(), {.devices = {saved}}));
        Ambush ambush;
        Project project;
        VERIFY_OK(project.putDevice(oven(), {.medium = LinkConfig::Medium::Tcp,
                                             .host = "127.0.0.1",
                                             .tcpPort = ambush.port(),
                                             .framing = modbus::Framing::Tcp,
                                             .timeoutMs = 30'000}));
        const QString path = folder.filePath("plant.panelside");
        VERIFY_OK(saveProject(diskFiles(), path.toStdString(), project));
        const QStringList restore = {"restore", "--project", path,
                                     "--name",  "Oven",      folder.filePath("oven.json")};

        test::Rig spare(oven());
        QCOMPARE(ambush.run(restore, spare, request, carriedOut), -1);
        SqliteChangeLog changes(path.toStdString(), "test");
        QCOMPARE(outcomesIn(changes), log.toStdString());
        QCOMPARE(test::differences(saved, spare), left.toStdString());
        const QString firstCopy =
            QDir(folder.filePath("plant.before-restore")).entryInfoList(QDir::Files).at(0).filePath();

        QCOMPARE(ambush.run(restore, spare, -1, true), 0);
        QCOMPARE(test::differences(saved, spare), "");
        const QString second = left.isEmpty() ? left : " " + left.replace(" ", ":verified ") + ":verified";
        QCOMPARE(outcomesIn(changes), (log + second).toStdString());

        QCOMPARE(
            test::restored(loadBackup(diskFiles(), firstCopy.toStdString()).value().devices.at(0), spare),
            "P1 I1 C9");
        QCOMPARE(test::differences(original, spare), "");
        QCOMPARE(spare.brokenRules(), "");
    }
};

PANELSIDE_TEST(KilledRestoreTest)
#include "killed_restore_test.moc"
