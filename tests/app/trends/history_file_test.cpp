#include <QFile>
#include <future>

#include "app/storage/trends/history_format.h"
#include "core/files/database_errors.h"
#include "core/trends/statistics.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/files.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class HistoryFileTest : public QObject {
    Q_OBJECT

    static sqlite::Database rawConnection(const std::string& path) {
        return sqlite::Database::open(path, kHistoryFormat).value();
    }

private slots:
    void everyVersionIsRead_data() {
        QTest::addColumn<int>("version");
        QTest::newRow("1") << 1;
        QTest::newRow("2") << 2;
    }

    void everyVersionIsRead() {
        QFETCH(int, version);
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(sourcePath("data/formats/history-v") + QString::number(version) + ".history",
                            folder.filePath("h")));
        const auto history = openHistory(folder.filePath("h").toStdString()).value();
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), "0=20.5 1=gap 2=-3 3=21 4=gap");
        const Summary all = statisticsOf(*history, kPv, kAllTime).value();
        QCOMPARE(all.count, 3);
        QCOMPARE(all.min, -3);
        QCOMPARE(all.sum, 38.5);
        QCOMPARE(history->marks(kAllTime, 9).value().at(0).text, "Door open 炉门");
        const auto events = history->events("", kAllTime, 9).value();
        QCOMPARE(events.empty() ? "" : events.at(0).fact("reason"), version == 1 ? "" : "closed");
    }

    void namesIgnoreCaseAndDevicesStayApart() {
        const ScratchHistory history;
        history.add({1, "pv1"}, {{atSecond(0), 1}});
        history.add({2, "PV1'; DROP TABLE series; --"}, {{atSecond(0), 2}});
        history.add({2, "PV1"}, {{atSecond(0), 3}});
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), "0=1");
        QCOMPARE(listed(history->samples({3, "PV1"}, kAllTime).value()), "");
        QCOMPARE(history->series().value().size(), 3U);
    }

    void anyBatchesInAnyOrderAgreeWithAPlainList() {
        const ScratchHistory history;
        std::mt19937 random(5);
        Samples all;
        UtcTime time = kTrendStart;
        for (int batch = 0; batch < 40; ++batch) {
            time += Millis(static_cast<int>(random() % 9'000'000) - 3'000'000);
            Samples added(batch == 39 ? 30 : random() % 400);
            for (Sample& sample : added) {
                time += Millis(random() % 4 * 1024);
                sample = random() % 20 == 0 ? Sample::gap(time) : Sample{time, double(random() % 999) - 500};
            }
            history.add(kPv, added);
            mergeSamples(all, added);
        }
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), listed(all));
        for (int trial = 0; trial < 150; ++trial) {
            const UtcTime from =
                all[random() % all.size()].time - Millis(random() % 2 * (random() % 2'000'000));
            const TimeRange range{from, from + Millis(1 + random() % (1U << (trial % 28)))};
            const auto first = std::ranges::lower_bound(all, range.from, {}, &Sample::time);
            Summary expected;
            for (auto sample = first; sample != all.end() && sample->time < range.to; ++sample) {
                expected.add(Summary::of(*sample));
            }
            const Summary got = statisticsOf(*history, kPv, range).value();
            QCOMPARE(std::tie(got.count, got.min, got.max, got.sum, got.hasGap),
                     std::tie(expected.count, expected.min, expected.max, expected.sum, expected.hasGap));
            QCOMPARE(listed({history->firstFrom(kPv, from).value().value()}), listed({*first}));
            if (first != all.begin()) {
                QCOMPARE(listed({history->lastBefore(kPv, from).value().value()}), listed({*(first - 1)}));
            }
        }
    }

    void erasingKeepsSummariesAndSamplesInStep() {
        const ScratchHistory history;
        history.add(kPv, everySecond(20'000, [](int second) { return second; }));
        VERIFY_OK(history->append(
            {{},
             {{atSecond(5), Mark::Kind::Note, 0, "old"}, {atSecond(10'000), Mark::Kind::Note, 0, "new"}}}));
        VERIFY_OK(history->eraseBefore(atSecond(10'000), {}));
        const Samples left = history->samples(kPv, kAllTime).value();
        QVERIFY(left.front().time <= atSecond(10'000) && left.front().time > atSecond(10'000) - 140min);
        const Summary all = statisticsOf(*history, kPv, kAllTime).value();
        QCOMPARE(all.count, std::ssize(left));
        QCOMPARE(all.min, left.front().value);
        QCOMPARE(history->marks(kAllTime, 9).value().size(), 1U);
    }

    void eventsComeBackByFamilyInTheirOrder() {
        const ScratchHistory history;
        const std::vector<HistoryEvent> events{
            {atSecond(1), "recording.stopped", 0, "", {{"reason", "disk \"满\"\n"}, {"lost", 3}}},
            {atSecond(1), "recording.started"},
            {atSecond(2), "alarm.raised", 4, "PV1"}};
        VERIFY_OK(history->append({.events = events}));
        QVERIFY(history->events("", kAllTime, 9).value() == events);
        QCOMPARE(history->events("recording.", kAllTime, 9).value().size(), 2U);
        QVERIFY(history->events("recording.", kAllTime, 1).value() == std::vector{events[1]});
        QVERIFY(history->events("alarm.", {atSecond(0), atSecond(2)}, 9).value().empty());
        QVERIFY(history->events("%", kAllTime, 9).value().empty());
    }

    void retentionCountsOnlyDaysWithSamples() {
        const ScratchHistory history;
        history.add(kPv, {{kTrendStart + 1h, 1}, {kTrendStart + 49h, 2}});
        history.add(kSv, {{kTrendStart + 25h, 1}});
        const UtcTime wrongClock = kTrendStart + std::chrono::days(3650);
        QCOMPARE(retentionCut(*history, wrongClock, 2).value(), kTrendStart + 24h);
        QCOMPARE(retentionCut(*history, kTrendStart + 50h, 2).value(), kTrendStart);
        QVERIFY(!retentionCut(*history, wrongClock, 4).value());
    }

    void twoThreadsMayCreateTheFileAtOnce() {
        const QTemporaryDir folder;
        for (int trial = 0; trial < 25; ++trial) {
            const std::string path = folder.filePath(QString::number(trial)).toStdString();
            auto other = std::async(std::launch::async, openHistory, path);
            const auto own = openHistory(path);
            const auto theirs = other.get();
            VERIFY_OK(own);
            VERIFY_OK(theirs);
        }
    }

    void aCopyNeverReplacesAFile() {
        const ScratchHistory history;
        const ScratchHistory other;
        history.add(kPv, {{atSecond(0), 1}});
        VERIFY_ERROR(history->copyTo(other.path), errc::kDatabaseFailed);
        VERIFY_OK(history->copyTo(history.path + "2"));
        QCOMPARE(listed(openHistory(history.path + "2").value()->samples(kPv, kAllTime).value()), "0=1");
    }

    void newerAndForeignFilesAreRefusedUntouched() {
        for (const auto& [change, code] : {std::pair("PRAGMA user_version = 3", errc::kDatabaseNewer),
                                           std::pair("PRAGMA application_id = 7", errc::kDatabaseForeign)}) {
            ScratchHistory history;
            history.history.reset();
            VERIFY_OK(rawConnection(history.path).run(change));
            const std::string before = contentOf(QString::fromStdString(history.path));
            VERIFY_ERROR(openHistory(history.path), code);
            QCOMPARE(contentOf(QString::fromStdString(history.path)), before);
        }
    }

    void damageIsNamed() {
        const ScratchHistory history;
        history.add(kPv, everySecond(2000, [](int) { return 1; }));
        VERIFY_OK(rawConnection(history.path).run("UPDATE blocks SET data = substr(data, 2)"));
        VERIFY_ERROR(history->samples(kPv, kAllTime), errc::kDatabaseDamaged);

        QFile text(history.folder.filePath("text"));
        QVERIFY(text.open(QIODevice::WriteOnly) && text.write(QByteArray(500, 'x')) == 500 && text.flush());
        VERIFY_ERROR(openHistory(text.fileName().toStdString()), errc::kDatabaseDamaged);
    }

    void aFullDiskRollsTheTransactionBack() {
        const ScratchHistory history;
        sqlite::Database database = rawConnection(history.path);
        VERIFY_OK(database.run("PRAGMA max_page_count = 16"));
        const auto addNote = [&](std::size_t size) {
            return database.run("INSERT INTO marks VALUES (0, 1, 0, ?)", {std::string(size, 'x')});
        };
        VERIFY_ERROR(database.write([&] { return addNote(1).and_then([&] { return addNote(99'999); }); }),
                     errc::kDiskFull);
        VERIFY_OK(database.write([&] { return addNote(0); }));
        QCOMPARE(history->marks(kAllTime, 9).value().size(), 1U);
    }
};

PANELSIDE_TEST(HistoryFileTest)
#include "history_file_test.moc"
