#include "core/trends/history_writer.h"

#include <QProcess>
#include <atomic>
#include <future>

#include "core/files/database_errors.h"
#include "core/trends/copyable_file.h"
#include "core/trends/statistics.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class HistoryWriterTest : public QObject {
    Q_OBJECT

    static void ignore(const Status&) {}

    static void waitForCommit(HistoryWriter& writer) {
        const auto done = std::make_shared<std::promise<void>>();
        writer.post([](History&) { return Status(); }, [done](const Status&) { done->set_value(); });
        done->get_future().wait();
    }

    /// The child's part: records without end, and prints each count that it was told is stored.
    [[noreturn]] static void recordUntilKilled(const std::string& path) {
        HistoryWriter writer(openHistory, path, ignore);
        for (int count = 0;;) {
            for (const int end = count + 200; count < end; ++count) {
                writer.add(kPv, {atSecond(count), double(count)}, 1s);
            }
            waitForCommit(writer);
            std::fprintf(stderr, "%d\n", count);
        }
    }

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsSet("PANELSIDE_TEST_RECORD_INTO")) {
            recordUntilKilled(qgetenv("PANELSIDE_TEST_RECORD_INTO").toStdString());
        }
    }

    void samplesAreStoredWithoutBeingAskedFor() {
        const ScratchHistory history;
        HistoryWriter writer(openHistory, history.path, ignore);
        writer.add(kPv, {atSecond(0), 1}, 1s);
        QTRY_COMPARE_WITH_TIMEOUT(listed(history->samples(kPv, kAllTime).value()), "0=1", 30'000);
        static_assert(HistoryWriter::kCommitEvery <= 1s);
    }

    void closingSleepingAndPausingLeaveGaps() {
        const ScratchHistory history;
        HistoryWriter(openHistory, history.path, ignore).add(kPv, {atSecond(0), 1}, 1s);
        {
            HistoryWriter writer(openHistory, history.path, ignore);
            writer.add(kPv, {atSecond(3), 2}, 1s);
            writer.add(kPv, {atSecond(4), 3}, 1s);
            writer.add(kPv, {atSecond(600), 4}, 1s);
            writer.interrupt(kPv);
            writer.add(kPv, {atSecond(602), 5}, 1s);
        }
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()),
                 "0=1 0.001=gap 3=2 4=3 4.001=gap 600=4 600.001=gap 602=5");
    }

    void aClockSetBackLosesNothing() {
        const ScratchHistory history;
        {
            HistoryWriter writer(openHistory, history.path, ignore);
            for (int count = 0; count < 2000; ++count) {
                writer.add(kPv, {atSecond(count % 1000), double(count)}, 1s);
            }
        }
        const Summary all = statisticsOf(*history, kPv, kAllTime).value();
        QCOMPARE(all.count, 2000);
        QCOMPARE(all.sum, 1999 * 1000);
    }

    void commitsWaitForACopyButClosingDoesNot() {
        const ScratchHistory history;
        auto& file = dynamic_cast<CopyableFile&>(*history);
        const auto stored = [&] { return listed(history->samples(kPv, kAllTime).value()); };
        QFile copying(QString::fromStdString(history.path));
        {
            HistoryWriter writer(openHistory, history.path, ignore);
            writer.add(kPv, {atSecond(0), 1}, 1s);
            waitForCommit(writer);
            QVERIFY(!file.isBeingCopied());

            QVERIFY(copying.open(QIODevice::ReadOnly));
            QVERIFY(file.isBeingCopied() && file.isBeingCopied());
            writer.add(kPv, {atSecond(1), 2}, 1s);
            auto commit = std::async(std::launch::async, [&] { waitForCommit(writer); });
            const bool hasWaited = commit.wait_for(300ms) == std::future_status::timeout;
            const auto meanwhile = stored();
            copying.close();
            commit.get();
            QVERIFY(hasWaited);
            QCOMPARE(meanwhile, "0=1");
            QCOMPARE(stored(), "0=1 1=2");

            QVERIFY(copying.open(QIODevice::ReadOnly));
            writer.add(kPv, {atSecond(2), 3}, 1s);
        }
        QCOMPARE(stored(), "0=1 1=2 2=3");
    }

    void samplesWaitWhileTheDiskIsFull() {
        const ScratchHistory history;
        std::atomic<bool> full = true;
        std::atomic<bool> reportedFull = false;
        const auto open = [&](const std::string& path) {
            return full ? fail(errc::kDiskFull) : openHistory(path);
        };
        HistoryWriter writer(open, history.path, [&](const Status& stored) { reportedFull = !stored; });
        constexpr int most = HistoryWriter::kMostWaiting;
        for (int count = 0; count < most + 3; ++count) {
            writer.add(kPv, {atSecond(count), 1}, 1s);
        }
        waitForCommit(writer);
        QVERIFY(reportedFull);
        full = false;
        waitForCommit(writer);
        waitForCommit(writer);
        QVERIFY(!reportedFull);
        writer.add(kPv, {atSecond(most + 3), 2}, 1s);
        waitForCommit(writer);
        QCOMPARE(statisticsOf(*history, kPv, kAllTime).value().count, most + 1);
        QCOMPARE(listed(history->samples(kPv, {atSecond(most - 1), kAllTime.to}).value()),
                 "999999=1 999999.001=gap 1000003=2");
    }

    void recordingGoesOnInACopy() {
        const ScratchHistory history;
        {
            HistoryWriter writer(openHistory, history.path, ignore);
            writer.add(kPv, {atSecond(0), 1}, 1s);
            writer.continueIn(history.path + "2", ignore);
            waitForCommit(writer);
            writer.add(kPv, {atSecond(1), 2}, 1s);
        }
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), "0=1");
        QCOMPARE(listed(openHistory(history.path + "2").value()->samples(kPv, kAllTime).value()), "0=1 1=2");
    }

    void aKilledProcessLeavesASoundFile() {
        for (const int commits : {1, 5, 20}) {
            ScratchHistory history;
            history.history.reset();
            QProcess child;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("PANELSIDE_TEST_RECORD_INTO", QString::fromStdString(history.path));
            child.setProcessEnvironment(environment);
            child.setReadChannel(QProcess::StandardError);
            child.start(QCoreApplication::applicationFilePath(), {"history_writer"});
            int stored = 0;
            while (stored < commits * 200) {
                QVERIFY(child.canReadLine() || child.waitForReadyRead(60'000));
                stored = std::max(stored, child.readLine().trimmed().toInt());
            }
            child.kill();
            QVERIFY(child.waitForFinished());
            const auto reopened = openHistory(history.path).value();
            const Summary all = statisticsOf(*reopened, kPv, kAllTime).value();
            QVERIFY(all.count >= stored);
            QCOMPARE(all.max, double(all.count - 1));
            QCOMPARE(std::ssize(reopened->samples(kPv, kAllTime).value()), all.count);
        }
    }
};

PANELSIDE_TEST(HistoryWriterTest)
#include "history_writer_test.moc"
