#include <unistd.h>

#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/trends/history_format.h"
#include "core/files/database_errors.h"
#include "core/project/companion_files.h"
#include "core/trends/errors.h"
#include "core/trends/history_writer.h"
#include "tests/app/trends/old_history.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class KeptRecordsTest : public QObject {
    Q_OBJECT

    /// Makes a folder read-only while it lives. Root ignores that, so the test becomes nobody meanwhile.
    class Archive {
    public:
        Archive(const FolderState& state, bool isFolderWritable) : state_(state) {
            putState(folder_.path(), state);
            const auto read = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
            const auto enter = QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;
            const auto write = QFile::WriteOwner | QFile::WriteOther;
            for (const auto& entry : state) {
                QFile::setPermissions(folder_.filePath(entry.first), read);
            }
            QFile::setPermissions(folder_.path(), isFolderWritable ? read | enter | write : read | enter);
            constexpr uid_t nobody = 65534;
            if (wasRoot_ && setresuid(nobody, nobody, 0) != 0) {
                throw std::runtime_error("Cannot leave root");
            }
        }
        ~Archive() {
            if (wasRoot_ && setresuid(0, 0, 0) != 0) {
                qFatal("Cannot return to root");
            }
            QFile::setPermissions(folder_.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        }
        std::string path(const char* name) const { return folder_.filePath(name).toStdString(); }
        bool isUntouched() const { return stateOf(folder_.path()) == state_; }

    private:
        QTemporaryDir folder_;
        FolderState state_;
        bool wasRoot_ = geteuid() == 0;
    };

    static Status logOne(ChangeLog& log, const char* point) {
        return log.begin({.point = point}).and_then([&](std::int64_t id) {
            return log.finish(id, {Outcome::Verified});
        });
    }

    static FolderState archived(const QString& how) {
        const QTemporaryDir folder;
        const QString file = folder.filePath("a #?%.history");
        const Samples samples = everySecond(3000, [](int second) { return second; });
        {
            const OldHistory old(file);
            old.record(samples);
            if (how == "crashed in version 1") {
                return stateOf(folder.path());
            }
        }
        if (how == "version 1") {
            return stateOf(folder.path());
        }
        auto database = sqlite::Database::open(file.toStdString(), kHistoryFormat).value();
        (void)migrateSome(database).value();
        FolderState state = stateOf(folder.path());
        if (how == "crashed in a commit") {
            (void)database.run("PRAGMA cache_size = 1");
            (void)database.write([&] {
                return database.run("UPDATE blocks SET data = zeroblob(50000)").map([&] {
                    state = stateOf(folder.path());
                });
            });
        }
        return state;
    }

private slots:
    void theNamedFilesAloneHoldEverything() {
        const QTemporaryDir folder;
        const QTemporaryDir copies;
        // Earlier releases left these in WAL mode.
        putContent(folder.filePath("a.changes.sqlite"),
                   contentOf(sourcePath("data/formats/changes-v1.sqlite")));
        (void)OldHistory(folder.filePath("a.history"));
        SqliteChangeLog log(folder.filePath("a.panelside").toStdString(), "window");
        const auto reader = openHistory(folder.filePath("a.history").toStdString()).value();
        const auto writer = openHistory(folder.filePath("a.history").toStdString()).value();
        const std::size_t earlier = log.list({}).value().size();
        for (int round = 1; round <= 3; ++round) {
            VERIFY_OK(reader->series());
            VERIFY_OK(logOne(log, "SV"));
            VERIFY_OK(writer->append({{{kSv, {{atSecond(round), 1}}}}}));
            for (const char* name : {"a.changes.sqlite", "a.history"}) {
                putContent(copies.filePath(name), contentOf(folder.filePath(name)));
            }
            const auto copied =
                SqliteChangeLog(copies.filePath("a.panelside").toStdString(), "").list({}).value();
            QCOMPARE(copied.size(), earlier + round);
            QCOMPARE(copied.front().outcome, Outcome::Verified);
            QCOMPARE(std::ssize(openHistory(copies.filePath("a.history").toStdString())
                                    .value()
                                    ->samples(kSv, kAllTime)
                                    .value()),
                     round);
        }
        QVERIFY(QDir(folder.path()).entryList({"*-wal", "*-shm"}).isEmpty());
    }

    void anArchiveOpensWholeAndStaysAsItIs_data() {
        QTest::addColumn<QString>("how");
        QTest::addColumn<bool>("isFolderWritable");
        for (const char* how : {"version 1", "crashed in version 1", "version 2", "crashed in a commit"}) {
            QTest::addRow("%s, read-only folder", how) << QString(how) << false;
            QTest::addRow("%s, read-only files", how) << QString(how) << true;
        }
    }

    void anArchiveOpensWholeAndStaysAsItIs() {
        QFETCH(QString, how);
        QFETCH(bool, isFolderWritable);
        FolderState state = archived(how);
        state["a.changes.sqlite"] = contentOf(sourcePath("data/formats/changes-v1.sqlite"));
        const Archive archive(state, isFolderWritable);
        {
            const auto history = openHistory(archive.path("a #?%.history"));
            VERIFY_OK(history);
            VERIFY_ERROR((*history)->append({.events = {{atSecond(0), "test.event"}}}),
                         errc::kDatabaseReadOnly);
            QCOMPARE((*history)->samples(kSv, kAllTime).value().size(), 3000U);
            VERIFY_OK((*history)->events("", kAllTime, 9));

            SqliteChangeLog log(archive.path("a.panelside"), "window");
            const std::size_t entries = log.list({}).value().size();
            QVERIFY(entries > 0);
            VERIFY_ERROR(logOne(log, "SV"), errc::kDatabaseReadOnly);

            const QTemporaryDir elsewhere;
            VERIFY_OK((*history)->copyTo(elsewhere.filePath("b.history").toStdString()));
            VERIFY_OK(openHistory(elsewhere.filePath("b.history").toStdString())
                          .value()
                          ->append({{{kSv, {{atSecond(4000), 1}}}}}));
            VERIFY_OK(log.followProject(elsewhere.filePath("b.panelside").toStdString()));
            VERIFY_OK(logOne(log, "SV"));
            QCOMPARE(log.list({}).value().size(), entries + 1);
        }
        QVERIFY(archive.isUntouched());
    }

    void aDriveThatComesBackIsUsedAgain() {
        const QTemporaryDir media;
        const QDir stick(media.filePath("stick"));
        stick.mkpath(".");
        SqliteChangeLog log(stick.filePath("a.panelside").toStdString(), "window");
        const auto history = openHistory(stick.filePath("a.history").toStdString()).value();
        const std::int64_t underWay = log.begin({.point = "SV"}).value();
        VERIFY_OK(history->append({{{kPv, {{atSecond(0), 1}}}}}));

        const FolderState content = stateOf(stick);
        QDir(stick).removeRecursively();
        stick.mkpath(stick.path());
        VERIFY_ERROR(log.finish(underWay, {Outcome::Verified}), errc::kDatabaseGone);
        VERIFY_ERROR(history->append({{{kPv, {{atSecond(1), 2}}}}}), errc::kDatabaseGone);
        QVERIFY(stateOf(stick).empty());

        putState(stick, content);
        VERIFY_OK(logOne(log, "P1"));
        VERIFY_OK(history->append({{{kPv, {{atSecond(1), 2}}}}}));
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), "0=1 1=2");
        QCOMPARE(log.list({}).value().at(1).outcome, Outcome::Verified);
    }

    void savingElsewhereGoesOnWithoutADriveThatIsGone() {
        std::optional<QTemporaryDir> stick(std::in_place);
        const QTemporaryDir disk;
        const std::string history = disk.filePath("b.history").toStdString();
        SqliteChangeLog log(stick->filePath("a.panelside").toStdString(), "window");
        VERIFY_OK(logOne(log, "SV"));
        Status moved;
        {
            HistoryWriter writer(openHistory, stick->filePath("a.history").toStdString(),
                                 [](const Status&) {});
            stick.reset();
            writer.add(kPv, {atSecond(0), 1}, 1s);
            writer.continueIn(history, [&](const Status& status) { moved = status; });
            std::atomic<bool> hasMoved = false;
            writer.post([](History&) { return Status(); }, [&](const Status&) { hasMoved = true; });
            QTRY_VERIFY_WITH_TIMEOUT(hasMoved, 60'000);
        }
        VERIFY_ERROR(moved, errc::kHistoryLeftBehind);
        QCOMPARE(listed(openHistory(history).value()->samples(kPv, kAllTime).value()), "0=1");
        VERIFY_ERROR(log.followProject(disk.filePath("b.panelside").toStdString()), errc::kLogLeftBehind);
        VERIFY_OK(logOne(log, "SV"));
    }

    void companionsFollowOneRuleAndEarlierHistoriesAreFound() {
        const QTemporaryDir folder;
        const std::string at = folder.path().toStdString() + "/";
        QCOMPARE(companionPath(at + "a.b.panelside", "changes.sqlite"), at + "a.b.changes.sqlite");
        QCOMPARE(historyPathOf(at + "a.b.panelside"), at + "a.b.history");
        QCOMPARE(historyPathOf(at + "a.json"), at + "a.json.history");
        putContent(folder.filePath("a.history"), "");
        QCOMPARE(historyPathOf(at + "a.json"), at + "a.history");
        QCOMPARE(historyPathOf(at + "a.history"), at + "a.history.history");
        putContent(folder.filePath("a.panelside"), "");
        QCOMPARE(historyPathOf(at + "a.json"), at + "a.json.history");
    }

    void aRenamedSeriesKeepsItsSamplesAndFreesItsName() {
        const ScratchHistory history;
        history.add(kPv, {{atSecond(0), 1}});
        VERIFY_OK(history->renameSeries(kPv, "PV1@then"));
        history.add(kPv, {{atSecond(1), 10}});
        QCOMPARE(listed(history->samples({1, "pv1@then"}, kAllTime).value()), "0=1");
        QCOMPARE(listed(history->samples(kPv, kAllTime).value()), "1=10");
    }
};

PANELSIDE_TEST(KeptRecordsTest)
#include "kept_records_test.moc"
