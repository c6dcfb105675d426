#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

#include "app/storage/backups/old_values.h"
#include "tests/support/cli_run.h"
#include "tests/support/files.h"

using namespace panelside;
using test::CliResult;
using test::CliSimulator;
using test::contentOf;
using test::runCli;

class BackupVerbsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString file(const QString& name) const { return folder_.filePath(name); }
    static QString column(const CliResult& result, const char* member) {
        QStringList cells;
        for (const auto& item : result.json().toArray()) {
            cells += item.toObject()[member].toVariant().toString();
        }
        return cells.join(' ');
    }

private slots:
    void aReplacementIsMadeEqualAndCanBePutBack() {
        const CliSimulator dead("p900x");
        CliSimulator spare("p900x");
        QCOMPARE(dead.run("write", {"SV=180.5", "P1=12", "SN=7"}).status, 0);
        QCOMPARE(dead.run("backup", {file("oven.json")}).status, 0);
        QCOMPARE(dead.run("diff", {file("oven.json")}).status, 0);

        const CliResult diff = spare.run("diff", {file("oven.json"), "--json"});
        QCOMPARE(diff.status, 4);
        QCOMPARE(column(diff, "point") + " " + column(diff, "source"), "SN SV P1 7 180.5 12");
        QCOMPARE(column(spare.run("restore", {file("oven.json"), "--dry-run", "--json"}), "outcome"),
                 "planned planned");
        QCOMPARE(spare.run("restore", {file("oven.json"), "MV", "--yes"}).status, 3);

        const CliResult restore = spare.run("restore", {file("oven.json"), "--json"});
        QCOMPARE(restore.status, 0);
        QCOMPARE(column(restore, "point") + " " + column(restore, "outcome"), "SV P1 verified verified");
        QCOMPARE(spare.run("backup", {file("spare.json")}).status, 0);
        QCOMPARE(column(runCli({"diff", file("oven.json"), file("spare.json"), "--json"}), "point"), "SN");
        QVERIFY(column(runCli({"changes", "--json"}), "point").endsWith("SV P1 SN SV P1"));

        const QString oldValues = QRegularExpression("saved in (.*\\.json)").match(restore.err).captured(1);
        QCOMPARE(column(spare.run("restore", {oldValues, "--json"}), "point"), "SV P1");
        QCOMPARE(spare.run("read", {"SV", "--json"}).json()["SV"].toDouble(), 100.0);
        QVERIFY(!spare.stop().contains("write-gap"));
    }

    void whatWaitsForAnAnswerIsNamedAndTheRestRestored() {
        const CliSimulator dead("p900x");
        const CliSimulator spare("p900x");
        QCOMPARE(dead.run("write", {"P1=12", "RE=9", "--set", "tail-addresses=hex"}).status, 0);
        QCOMPARE(dead.run("backup", {file("open.json")}).status, 0);
        const CliResult restore = spare.run("restore", {file("open.json"), "P1", "--json"});
        QCOMPARE(restore.status, 3);
        QCOMPARE(column(restore, "point") + " " + column(restore, "outcome"), "P1 verified");
        for (const char* told :
             {"is answered: RE.", "panelside-cli questions", "--set tail-addresses=decimal"}) {
            QVERIFY2(restore.err.contains(told), told);
        }

        const QJsonValue question = spare.run("questions", {"--json"}).json()[0];
        QCOMPARE(question["key"], "tail-addresses");
        QCOMPARE(question["options"][0]["values"]["RE"], 3);
        QCOMPARE(question["options"][1]["values"]["RE"], 5);
        QCOMPARE(column(spare.run("restore", {file("open.json"), "--set", "tail-addresses=hex", "--json"}),
                        "point"),
                 "RE");
    }

    void aRestoreToASilentDeviceIsLogged() {
        const CliSimulator oven("p900x");
        QCOMPARE(oven.run("backup", {file("silent.json")}).status, 0);
        const QStringList silent = {file("silent.json"), "--unit", "9", "--timeout", "20", "--retries", "0"};
        const auto log = [] { return runCli({"changes"}).out; };
        QCOMPARE(oven.run("diff", silent).status, 1);
        QCOMPARE(oven.run("restore", silent + QStringList{"--dry-run"}).status, 1);
        QCOMPARE(oven.run("restore", {file("silent.json"), "MV"}).status, 3);
        QCOMPARE(log().count("silent.json"), 0);
        QCOMPARE(oven.run("restore", silent).status, 1);
        QVERIFY2(log().count("silent.json,,not-written,,\"No reply from unit 9") == 1, qPrintable(log()));
    }

    void aFolderForOldValuesThatCannotBeMadeIsNamed() {
        test::putContent(file("blocked.before-restore"), "");
        const auto saved = saveOldValues(file("blocked.panelside").toStdString(), {});
        QCOMPARE(saved.error().id, "backup.no-folder");
        QVERIFY(saved.error().fact("folder").ends_with("blocked.before-restore"));
    }

    void yesDoesNotHideWhatItAgreesTo() {
        const CliSimulator oven("p900x");
        QCOMPARE(oven.run("write", {"SV=250"}).status, 0);
        QCOMPARE(oven.run("write", {"USPL=200"}).status, 0);
        QCOMPARE(oven.run("backup", {file("beyond.json")}).status, 0);
        QCOMPARE(oven.run("write", {"SV=100"}).status, 0);
        const CliResult restore = oven.run("restore", {file("beyond.json"), "--yes"});
        QCOMPARE(restore.status, 0);
        QVERIFY(restore.err.contains("SV = 250.0 lies outside the setpoint limits"));
    }

    void blocksAndPointsAreNamedWithoutAProject() {
        const CliSimulator plc("apb");
        QCOMPARE(plc.run("backup", {file("plc.json"), "B2", "B0.P0", "M7"}).status, 0);
        QCOMPARE(plc.run("write", {"B2.G0.time=03:04:05", "B0.P0=1234", "M7=on"}).status, 0);
        QCOMPARE(column(plc.run("restore", {file("plc.json"), "B2", "--json"}), "point"), "B2.G0.time B0.P0");
        QCOMPARE(column(plc.run("restore", {file("plc.json"), "M7", "--json"}), "point"), "M7");
        QCOMPARE(plc.run("diff", {file("plc.json")}).status, 0);
        QCOMPARE(plc.run("backup", {file("none.json"), "B999"}).status, 2);
        QVERIFY(!QFile::exists(file("none.json")));
    }

    void anImportedListIsSavedWholeAndRestoredByName() {
        test::putContent(file("pump.csv"),
                         "Name,Address,Type,Access\nSpeed,40001,u16,rw\nStart,40002,u16,rw\n");
        test::putContent(file("other.csv"), "Name,Address,Type,Access\nSpeed,40007,u16,rw\n");
        const CliSimulator pump("generic");
        const auto run = [&](const QString& verb, const QStringList& arguments,
                             const QString& list = "pump.csv") {
            return runCli(QStringList{verb, "--tcp", pump.endpoint(), "--map", file(list), "--json"} +
                          arguments);
        };
        QCOMPARE(run("backup", {file("pump.json")}).status, 0);
        QCOMPARE(run("write", {"Speed=5", "Start=1"}).status, 0);
        QCOMPARE(run("restore", {file("pump.json"), "Speed"}, "other.csv").status, 2);
        QCOMPARE(column(run("restore", {file("pump.json"), "speed", "--yes"}), "point"), "Speed");
        QCOMPARE(column(run("diff", {file("pump.json")}), "point"), "Start");
    }

    void aBadFileIsRefusedWithItsReason() {
        const CliSimulator meter("generic");
        QCOMPARE(meter.run("backup", {file("meter.json"), "hr:1"}).status, 0);
        QCOMPARE(meter.run("write", {"hr:1=5"}).status, 0);
        const std::string good = contentOf(file("meter.json"));
        const std::vector<std::pair<std::string, QString>> cases = {
            {good.substr(0, good.size() / 2), "line"},
            {test::replaced(good, R"("value": "0")", R"("value": "9")"), "hr:1 disagrees"},
            {test::replaced(good, R"("version": 1)", R"("version": 2)"), "newer"},
            {contentOf(test::sourcePath("data/formats/backup-v1.json")), "no device called"}};
        for (const auto& [content, reason] : cases) {
            test::putContent(file("bad.json"), content);
            const CliResult result = meter.run("restore", {file("bad.json"), "hr:1", "--yes"});
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(reason), qPrintable(result.err));
        }
        QCOMPARE(meter.run("read", {"hr:1", "--json"}).json()["hr:1"].toInt(), 5);
    }

    void anIncompleteBackupSaysSoAndASilentDeviceCostsNoFile() {
        CliSimulator oven("p900x");
        const CliResult partial = oven.run("backup", {file("partial.json"), "ir:1", "--json"});
        QCOMPARE(partial.status, 1);
        QVERIFY(partial.err.contains("Missing: ir:1"));
        QVERIFY(partial.json()["devices"][0]["missing"].toObject().contains("ir:1"));
        QCOMPARE(oven.run("diff", {file("partial.json")}).status, 1);
        const std::string before = contentOf(file("partial.json"));
        QCOMPARE(
            oven.run("backup", {file("partial.json"), "--unit", "9", "--timeout", "20", "--retries", "0"})
                .status,
            1);
        QCOMPARE(contentOf(file("partial.json")), before);
    }

    void aWholePlantGoesIntoOneFile() {
        test::putContent(file("plant.panelside"),
                         R"({"format": "panelside-project", "version": 1, "nextId": 9,
            "links": [{"id": 1, "medium": "tcp", "host": "a", "port": 502, "framing": "tcp", "simulated": true}],
            "devices": [{"id": 2, "name": "Left", "type": "dam", "link": 1, "unit": 1},
                        {"id": 3, "name": "Right", "type": "dam", "link": 1, "unit": 2},
                        {"id": 4, "name": "Bare", "type": "generic", "link": 1, "unit": 3}]})");
        const QStringList project = {"--project", file("plant.panelside")};
        const CliResult backup = runCli(QStringList{"backup", file("plant.json"), "--json"} + project);
        QCOMPARE(backup.status, 0);
        QCOMPARE(backup.json()["devices"].toArray().size(), 2);
        QVERIFY(backup.err.contains("Bare"));
        QCOMPARE(runCli(QStringList{"diff", file("plant.json"), "--name", "Right"} + project).status, 0);
        QVERIFY(column(runCli(QStringList{"diff", "--from", "Left", "--name", "Right", "--all", "--json"} +
                              project),
                       "point")
                    .contains("DO1.safe"));
        QCOMPARE(runCli({"diff", file("plant.json"), file("plant.json")}).status, 2);
        QCOMPARE(runCli({"diff", file("plant.json"), file("plant.json"), "--from", "Right"}).status, 0);
        QCOMPARE(runCli(QStringList{"backup", file("plant.panelside")} + project).status, 2);
        QVERIFY(contentOf(file("plant.panelside")).find("panelside-project") != std::string::npos);
    }
};

PANELSIDE_TEST(BackupVerbsTest)
#include "backup_verbs_test.moc"
