#include <QFile>
#include <QTemporaryDir>
#include <thread>

#include "app/storage/changelog/change_rows.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "core/changelog/change_csv.h"
#include "core/changelog/errors.h"
#include "core/devices/factory.h"
#include "core/files/database_errors.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using test::Rig;

class ChangeLogTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    std::string project(const char* name = "plant.panelside") const {
        return folder_->filePath(name).toStdString();
    }
    static DeviceConfig oven() { return {.id = 3, .name = "Oven'); DROP TABLE changes;--", .type = "p900x"}; }
    static JournalEntry entry(int device, const std::string& point, int second = 0) {
        return {.time = UtcTime(std::chrono::seconds(second)), .deviceId = device, .point = point};
    }
    static std::string points(ChangeLog& log, const ChangeFilter& filter = {}) {
        std::string names;
        const auto records = log.list(filter);
        for (const ChangeRecord& record : records.value()) {
            names += record.entry.point + " ";
        }
        return std::string(trimmed(names));
    }

private slots:
    void init() { folder_.emplace(); }

    void aWriteIsOnDiskBeforeItIsSent() {
        Rig rig(oven());
        rig.policy.setJournal(std::make_shared<SqliteChangeLog>(project(), "window"));
        SqliteChangeLog reader(project(), "other");
        QCOMPARE(points(reader), "");
        QVERIFY(!QFile::exists(QString::fromStdString(reader.location())));
        std::vector<ChangeRecord> whenSent;
        rig.link->client().setObserver([&](const modbus::Traffic& traffic) {
            if (traffic.kind == modbus::Traffic::Kind::Request && traffic.request.at(0) == 0x06) {
                whenSent = reader.list({}).value();
            }
        });
        QCOMPARE(rig.write({{"SV", "120.5"}}), "ok");
        QCOMPARE(whenSent.size(), 1);
        QVERIFY(!whenSent[0].isFinished && whenSent[0].outcome == Outcome::Unknown);

        const ChangeRecord record = reader.list({})->at(0);
        QCOMPARE(record.outcome, Outcome::Verified);
        QCOMPARE(record.entry.deviceName, oven().name);
        QCOMPARE(record.entry.oldText + " " + record.entry.newText + " " + record.readBackText,
                 "100.0 120.5 120.5");
        QCOMPARE(record.program, "window");
        QVERIFY(!record.user.empty());
    }

    void aLogThatCannotBeWrittenStopsTheWrite() {
        Rig rig(oven());
        const auto log = std::make_shared<SqliteChangeLog>(project(), "window");
        rig.policy.setJournal(log);
        sqlite::Format newer = changelog::kFormat;
        newer.version = 2;
        VERIFY_OK(sqlite::Database::open(log->location(), newer));
        VERIFY_ERROR(log->list({}), errc::kDatabaseNewer);
        QCOMPARE(rig.write({{"SV", "120.5"}}), "safety.not-logged");
        QCOMPARE(rig.writesSent(), "");
    }

    void filters() {
        SqliteChangeLog log(project(), "window");
        VERIFY_OK(log.finish(*log.begin(entry(1, "SV", 10)), {Outcome::Verified}));
        VERIFY_OK(
            log.finish(*log.begin(entry(2, "B5.P0", 20)),
                       {.outcome = Outcome::NotWritten, .error = Error(errc::kDiskFull, {{"file", "é"}})}));
        VERIFY_OK(log.begin(entry(1, "P1", 30)));
        QCOMPARE(points(log), "P1 B5.P0 SV");
        QCOMPARE(points(log, {.deviceId = 1}), "P1 SV");
        QCOMPARE(points(log, {.from = UtcTime(std::chrono::seconds(15)),
                              .until = UtcTime(std::chrono::seconds(25))}),
                 "B5.P0");
        QCOMPARE(points(log, {.text = " b5."}), "B5.P0");
        QCOMPARE(points(log, {.text = "%"}), "");
        QCOMPARE(points(log, {.problemsOnly = true}), "P1 B5.P0");
        QCOMPARE(points(log, {.limit = 1}), "P1");
        QCOMPARE(log.list({})->at(1).error->fact("file"), "é");
    }

    void twoProgramsWriteAtOnce() {
        const auto writeSome = [this](const char* program) {
            SqliteChangeLog log(project(), program);
            for (int i = 0; i < 20; ++i) {
                (void)log.begin(entry(1, "SV")).and_then([&](auto id) {
                    return log.finish(id, {Outcome::Verified});
                });
            }
        };
        std::thread other(writeSome, "command-line");
        writeSome("window");
        other.join();
        SqliteChangeLog log(project(), "reader");
        QCOMPARE(log.list({})->size(), 40);
        QCOMPARE(points(log, {.problemsOnly = true}), "");
    }

    void entriesFollowTheirProjectAndNoOthersDo() {
        SqliteChangeLog stranger("", "command-line");
        VERIFY_OK(stranger.begin(entry(1, "stranger")));
        SqliteChangeLog overwritten(project(), "window");
        VERIFY_OK(overwritten.begin(entry(1, "overwritten")));
        SqliteChangeLog log("", "window");
        const auto pending = log.begin(entry(1, "SV"));
        QCOMPARE(points(log), "SV");
        QCOMPARE(points(log, {.withForeign = true, .limit = 2}), "SV stranger");

        VERIFY_OK(log.followProject(project()));
        VERIFY_OK(log.finish(*pending, {Outcome::Verified}));
        SqliteChangeLog reopened(project(), "window");
        QCOMPARE(points(reopened), "SV");
        QCOMPARE(reopened.list({})->at(0).outcome, Outcome::Verified);
        QCOMPARE(points(reopened, {.withForeign = true}), "SV overwritten");
    }

    void onlyAWrittenSettingIsReverted() {
        Rig rig(oven());
        const auto log = std::make_shared<SqliteChangeLog>(project(), "window");
        rig.policy.setJournal(log);
        QCOMPARE(rig.write({{"SV", "120.5"}, {"AM", "manual"}}), "ok");
        const Catalog* catalog = &rig.driver().catalog();
        ChangeRecord setpoint = log->list({.text = "120.5"})->at(0);
        QCOMPARE(rig.write({revertingEdit(setpoint, catalog).value()}), "ok");
        QCOMPARE(rig.text("SV"), "100.0");
        VERIFY_ERROR(revertingEdit(log->list({.text = "manual"})->at(0), catalog), errc::kRevertNoSetting);
        VERIFY_ERROR(revertingEdit(setpoint, nullptr), errc::kRevertOtherDevice);
        setpoint.outcome = Outcome::NotWritten;
        VERIFY_ERROR(revertingEdit(setpoint, catalog), errc::kRevertNotWritten);
    }

    void opensVersion1() {
        SqliteChangeLog log(project(), "window");
        QVERIFY(QFile::copy(test::sourcePath("data/formats/changes-v1.sqlite"),
                            QString::fromStdString(log.location())));
        const ChangeRecord record = log.list({}).value().at(0);
        QCOMPARE(record.entry.point + " " + record.entry.oldText + " " + record.entry.newText,
                 "B0.P0 12000 200000");
        QCOMPARE(record.entry.oldRaw, (Words{0, 12000}));
        QCOMPARE(record.outcome, Outcome::Verified);
    }

    void exportsForASpreadsheet() {
        const ChangeRecord record{
            .entry = {.deviceName = "=1+1", .unit = 2, .point = "SV", .oldText = "-1.5", .newText = "2.0"},
            .user = "li",
            .error = Error(errc::kDiskFull)};
        const std::string csv = changesCsv({record}, CsvWriter(CsvDialect::Semicolon, false),
                                           [](const Error& e) { return e.id; });
        QCOMPARE(std::string(trimmed(split(csv, '\n').at(1))),
                 "1970-01-01T00:00:00.000Z;li;;'=1+1;;2;SV;-1,5;2,0;;unknown;;database.disk-full");
    }
};

PANELSIDE_TEST(ChangeLogTest)
#include "change_log_test.moc"
