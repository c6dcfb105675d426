#include <QFile>
#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "tests/support/cli_run.h"
#include "tests/support/registry.h"

using namespace panelside;

class ImportVerbTest : public QObject {
    Q_OBJECT

    QString saved(const QString& name, const std::string& text) {
        const QString path = folder_.filePath(name);
        return diskFiles().save(path.toStdString(), text) ? path : QString();
    }

    QTemporaryDir folder_;

private slots:
    void anOpenQuestionSavesNothing() {
        const QString list =
            saved("gain.csv",
                  "Name,Address,Type,Gain,Access\nLimit,40001,u16,10,RW\nReserved,40002\nBad,4OOO3,u16");
        const QString out = folder_.filePath("Heater.json");
        auto run = test::runCli({"import", list, "--out", out, "--json"});
        QCOMPARE(run.status, 3);
        QVERIFY(!QFile::exists(out));
        QCOMPARE(run.json()["questions"][0]["key"], "scale");
        QCOMPARE(run.json()["questions"][0]["options"][0]["value"], "divide");
        QCOMPARE(run.json()["points"][0]["scale"], 0.1);
        QCOMPARE(run.json()["skipped"][1]["line"], 4);
        QVERIFY(test::runCli({"import", list}).out.contains("Limit: 1234 would be read as 12340"));

        run = test::runCli({"import", list, "--answer", "scale=multiply", "--out", out, "--json"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.json()["questions"].toArray().isEmpty());
        const auto listed = test::runCli({"points", "--device", "heater", "--json"},
                                         {"PANELSIDE_PROFILES=" + folder_.path()});
        QCOMPARE(listed.json(), run.json()["points"]);
        QCOMPARE(test::runCli({"import", list, "--answer", "scale=often"}).status, 2);
        QCOMPARE(test::runCli({"import", list, "--answer", "scale=divide", "--out", list}).status, 2);
    }

    void columnsThatAreNotFoundAreListed() {
        const QString list = saved("bare.csv", "a\tb\nc\td\n");
        const auto run = test::runCli({"import", list});
        QCOMPARE(run.status, 2);
        QVERIFY(run.err.contains("Column 2") && run.err.contains("--answer column.2=address"));
    }

    void mapDividesByAGainAndSaysSo() {
        const QString list =
            saved("limit.csv", "Name,Address,Type,Gain,Unit,Access\nLimit,40001,u16,10,%,RW");
        const test::CliSimulator device("generic");
        const auto run = device.run("write", {"--map", list, "Limit=50"});
        QCOMPARE(run.status, 0);
        QVERIFY2(run.err.contains("--answer scale=divide"), qPrintable(run.err));
        QCOMPARE(device.run("read", {"hr:0", "--json"}).json()["hr:0"], 500);
        QVERIFY(!device.run("read", {"--map", list, "--answer", "scale=divide", "Limit"})
                     .err.contains("Guessed"));
    }

    void theDeviceGivesEvidence() {
        // It has the registers 128 to 131, and refuses their neighbours.
        const test::CliSimulator device("dam");
        const QString list =
            saved("vendor.csv", "Name,Address,Table,Type,Gain\na,129,hr,u16,10\nb,132,hr,u16,1");
        const auto run = test::runCli({"import", list, "--tcp", device.endpoint(), "--json"});
        QCOMPARE(run.status, 3);
        QCOMPARE(run.json()["points"][0]["address"], 128);
        QCOMPARE(run.json()["questions"].toArray().size(), 1);
        QCOMPARE(run.json()["questions"][0]["options"][0]["examples"][0]["value"], 0.7);
    }
};

PANELSIDE_TEST(ImportVerbTest)
#include "import_verb_test.moc"
