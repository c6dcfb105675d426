#include <QDir>
#include <QLockFile>

#include "app/storage/identity.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/recorded_project.h"

using namespace panelside;
using namespace panelside::test;

class RecordProjectTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 30'000;

private slots:
    void eachStopIsKeptWithItsReason() {
        const RecordedProject project;
        CliProcess first(project.verb("record"));
        QTRY_COMPARE_WITH_TIMEOUT(project.story(), "recorder", kPatienceMs);
        const CliResult twin = runCli(project.verb("record"));
        QCOMPARE(twin.status, 2);
        QVERIFY(twin.err.contains("already running"));
        first.crash();

        CliProcess second(project.verb("record"));
        QTRY_COMPARE_WITH_TIMEOUT(project.story(), "recorder crashed recorder", kPatienceMs);
        putContent(project.path, replaced(contentOf(project.path), "\"Oven\"", "\"Kiln\""));
        QVERIFY(second.says(R"("event": "online", "device": "Kiln")"));
        const CliResult stopped = runCli(project.verb("record", {"--stop"}));
        QCOMPARE(stopped.status, 0);
        QCOMPARE(stopped.err, "");
        QCOMPARE(project.story(), "recorder crashed recorder project-changed recorder closed");
        QVERIFY(second.waitForFinished());
        QCOMPARE(second.exitCode(), 0);
        QVERIFY(!project.history()->samples({2, "SV"}, kAllTime).value().empty());
    }

    void aLostLockIsTakenAgainOrWaitedFor() {
        const RecordedProject project;
        CliProcess recorder(project.verb("record"));
        QVERIFY(recorder.says("online"));
        const QString file = project.path + "-lock";
        QLockFile otherComputer(file);
        QVERIFY(QTest::qWaitFor([&] { return QFile::remove(file) && otherComputer.tryLock(); }, kPatienceMs));
        QVERIFY(recorder.says("problem"));
        QCOMPARE(project.story(), "recorder closed");
        QVERIFY(!QLockFile(file).tryLock());
        otherComputer.unlock();
        QTRY_COMPARE_WITH_TIMEOUT(project.story(), "recorder closed recorder", kPatienceMs);

        // Last, since a lock that is being taken again is made twice, and would remove the other computer's.
        QVERIFY(QFile::remove(file));
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(file).size() > 0, kPatienceMs);
    }

    void verbsBorrowTheLineInTurnEvenIfOneCrashes() {
        const RecordedProject project;
        CliProcess recorder(project.verb("record"));
        QVERIFY(recorder.says("online"));
        // By its address, as a scan names it.
        CliProcess first({"record", "--tcp", project.oven.endpoint(), "--device", "p900x", "SV"});
        QVERIFY(first.says("time,SV"));
        QVERIFY(recorder.says("link.line-in-use"));

        CliProcess second(project.verb("write", {"--name", "Oven", "SV=123"}));
        second.setReadChannel(QProcess::StandardError);
        QVERIFY(second.says("Waiting for 127.0.0.1"));
        first.crash();
        QVERIFY(second.waitForFinished());
        QCOMPARE(second.exitCode(), 0);
        QTRY_COMPARE_WITH_TIMEOUT(project.story(2), "line-lent back", kPatienceMs);
        QCOMPARE(project.history()->lastBefore({2, "SV"}, kAllTime.to).value()->value, 123.0);
        QCOMPARE(project.history()->marks(kAllTime, 10).value().size(), 1U);
        QCOMPARE(project.story(), "recorder");
    }

    void onlyItsUserCanReachARecorder() {
        const RecordedProject project;
        CliProcess recorder(project.verb("record"));
        QVERIFY(recorder.says("online"));
        const QDir folder(dataFolder() + "/running");
        const QFileInfoList sockets = folder.entryInfoList(QDir::System);
        QVERIFY(!sockets.isEmpty());
        for (const QFileInfo& entry : sockets + QFileInfoList{QFileInfo(folder.path())}) {
            QCOMPARE(entry.permissions().toInt() & 0x77, 0);
        }
    }

    void whatCannotBeRecordedIsRefused() {
        const RecordedProject project;
        QCOMPARE(runCli({"record"}).status, 2);
        QCOMPARE(runCli(project.verb("record", {"--name", "Oven"})).status, 2);
        QCOMPARE(runCli(project.verb("record", {"--every", "5"})).status, 2);
        QCOMPARE(runCli({"record", "--project", project.path + "x"}).status, 2);
        putContent(project.path,
                   replaced(contentOf(project.path), R"({"device": 2, "point": "SV", "periodMs": 100})", ""));
        QVERIFY(runCli(project.verb("record")).err.contains("has nothing to record"));
    }

    void aPointNamedTwiceHasTwoColumns() {
        const CliSimulator device("generic");
        QCOMPARE(device.run("write", {"hr:0=7", "hr:1=8"}).status, 0);
        QVERIFY(
            device.run("record", {"hr:0", "hr:1", "hr:0", "--count", "1"}).out.trimmed().endsWith(",7,8,7"));
    }

    void aGapLastsFromAStopToTheNextStart() {
        const ScratchHistory history;
        const auto stop = [](int second, int device, const char* reason) {
            return HistoryEvent{atSecond(second), recording::kStopped, device, {}, {{"reason", reason}}};
        };
        VERIFY_OK(history->append({.events = {stop(0, 1, "offline"),
                                              stop(12, 2, "line-lent"),
                                              {atSecond(14), recording::kStarted, 2},
                                              stop(20, 0, "asleep"),
                                              {atSecond(30), recording::kStarted},
                                              stop(40, 0, "closed")}}));
        QStringList found;
        const auto gaps = recording::gapsIn(*history, {atSecond(10), atSecond(50)});
        for (const recording::Gap& gap : gaps.value()) {
            found << listed({{gap.time.from, 0}, {gap.time.to, 0}}).remove("=0") + ' ' + gap.reason.c_str();
        }
        QCOMPARE(found.join(", "), "10 20 offline, 12 14 line-lent, 20 30 asleep, 40 50 closed");
    }
};

PANELSIDE_TEST(RecordProjectTest)
#include "record_project_test.moc"
