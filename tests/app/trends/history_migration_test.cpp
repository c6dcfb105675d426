#include <QFileInfo>
#include <future>

#include "app/storage/trends/history_format.h"
#include "core/files/database_errors.h"
#include "core/trends/history_writer.h"
#include "core/trends/statistics.h"
#include "tests/app/trends/old_history.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class HistoryMigrationTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    Samples old_;

    QString file() const { return folder_->filePath("a.history"); }
    std::string path() const { return file().toStdString(); }

    void verifyWhole(History& history) const {
        const auto same = [](const Sample& a, const Sample& b) {
            return a.time == b.time && (a.value == b.value || (a.isGap() && b.isGap()));
        };
        QVERIFY(std::ranges::equal(history.samples(kSv, kAllTime).value(), old_, same));
        QCOMPARE(statisticsOf(history, kSv, kAllTime).value().count, std::ssize(old_) - 1);
        QCOMPARE(listed(history.samples(kPv, kAllTime).value()), "0=20.5 1=gap 2=-3 3=21 4=gap");
        QCOMPARE(history.marks(kAllTime, 9).value().at(0).text, "Door open 炉门");
    }

private slots:
    void init() {
        folder_.emplace();
        old_.clear();
        for (int i = 0; i < 12'000; ++i) {
            old_.push_back({atSecond(i * 15), i == 77 ? Sample().value : (1000 + i * i % 7) / 10.0});
        }
        OldHistory(file()).record(old_);
    }

    void readingChangesNothing() {
        const FolderState before = stateOf(folder_->path());
        verifyWhole(*openHistory(path()).value());
        QVERIFY(stateOf(folder_->path()) == before);
    }

    void whatACrashLeftInTheWalFileIsKept() {
        const QTemporaryDir running;
        const OldHistory earlier(running.filePath("a.history"));
        earlier.record(old_);
        putState(folder_->path(), stateOf(running.path()));
        QVERIFY(QFileInfo(file() + "-wal").size() > 100'000);
        VERIFY_OK(openHistory(path()).value()->append({.events = {{atSecond(0), "test.event"}}}));
        QCOMPARE(stateOf(folder_->path()).size(), 1U);
        verifyWhole(*openHistory(path()).value());
    }

    void afterEveryStepTheFileIsWholeAndGoesOn() {
        const qint64 before = QFileInfo(file()).size();
        const auto reader = openHistory(path()).value();
        std::vector<double> shares;
        while (const auto share = openHistory(path()).value()->continueMigration().value()) {
            shares.push_back(*share);
            verifyWhole(*reader);
        }
        QVERIFY(shares.size() >= 3 && std::ranges::is_sorted(shares) && shares.back() == 1);
        verifyWhole(*reader);
        QVERIFY(QFileInfo(file()).size() < before / 4);
    }

    void aStepThatIsCutShortIsUndone() {
        auto database = sqlite::Database::open(path(), kHistoryFormat).value();
        VERIFY_OK(migrateSome(database));
        const QTemporaryDir crashed;
        // So small a cache makes SQLite write into the file before the commit.
        VERIFY_OK(database.run("PRAGMA cache_size = 1"));
        const Status full = database.write([&]() -> Status {
            return database.run("UPDATE blocks SET data = zeroblob(900)").and_then([&]() -> Status {
                putState(crashed.path(), stateOf(folder_->path()));
                return fail(errc::kDiskFull);
            });
        });
        VERIFY_ERROR(full, errc::kDiskFull);
        verifyWhole(*openHistory(path()).value());
        verifyWhole(*openHistory(crashed.filePath("a.history").toStdString()).value());
    }

    void aDamagedBlockIsLeftAndTheRestConverted() {
        const auto damage = "UPDATE blocks SET data = x'010203' WHERE series = 9 AND level = 5";
        VERIFY_OK(sqlite::Database::open(path(), kHistoryFormat).value().run(damage));
        const auto history = openHistory(path()).value();
        while (history->continueMigration().value()) {
        }
        QCOMPARE(history->samples(kSv, kAllTime).value().size(), old_.size());
        VERIFY_ERROR(history->summaries(kSv, 5, kAllTime), errc::kDatabaseDamaged);
    }

    void theWriterMigratesWhileItRecords() {
        const auto reader = openHistory(path()).value();
        const SeriesKey other{2, "PV"};
        std::vector<double> shares;
        std::promise<void> ended;
        {
            HistoryWriter writer(
                openHistory, path(), [](const Status&) {},
                [&](std::optional<double> share) { share ? shares.push_back(*share) : ended.set_value(); });
            writer.add(other, {atSecond(0), 1}, 1s);
            QVERIFY(ended.get_future().wait_for(120s) == std::future_status::ready);
            writer.add(other, {atSecond(1), 2}, 1s);
        }
        QVERIFY(shares.size() >= 3);
        verifyWhole(*reader);
        QCOMPARE(listed(reader->samples(other, kAllTime).value()), "0=1 1=2");
    }
};

PANELSIDE_TEST(HistoryMigrationTest)
#include "history_migration_test.moc"
