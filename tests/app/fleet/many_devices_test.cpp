#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "core/project/project.h"
#include "tests/support/cli_run.h"
#include "tests/support/files.h"
#include "tests/support/registry.h"

using namespace panelside;

class ManyDevicesTest : public QObject {
    Q_OBJECT

    /// The ovens A, B and C, each on a port of its own.
    struct Row {
        Row() {
            Project project;
            for (const auto& [name, oven] : {std::pair("A", &a), std::pair("B", &b), std::pair("C", &c)}) {
                LinkConfig link{.medium = LinkConfig::Medium::Tcp, .host = "127.0.0.1"};
                link.tcpPort = oven->endpoint().section(':', 1).toInt();
                link.framing = modbus::Framing::Tcp;
                link.timeoutMs = 5000;
                (void)project.putDevice({.name = name,
                                         .type = "p900x",
                                         .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}},
                                        link);
            }
            project.sections["recipes"] = test::contentOf(test::sourcePath("data/formats/recipes-v1.json"));
            (void)saveProject(diskFiles(), folder.filePath("row.panelside").toStdString(), project);
        }
        test::CliResult run(const QString& verb, const QStringList& arguments) const {
            return test::runCli(QStringList{verb, "--json", "--project", folder.filePath("row.panelside")} +
                                arguments);
        }
        test::CliResult onAll(const QString& verb, const QStringList& arguments) const {
            return run(verb, QStringList{"--name", "A", "--name", "B", "--name", "C"} + arguments);
        }

        QTemporaryDir folder;
        test::CliSimulator a{"p900x"};
        test::CliSimulator b{"p900x"};
        test::CliSimulator c{"p900x"};
    };

    /// The exit status, and then these members of each item.
    static QString told(const test::CliResult& result, const QStringList& members) {
        QStringList cells = {QString::number(result.status)};
        for (const auto& item : result.json().toArray()) {
            for (const QString& member : members) {
                cells += item.toObject()[member].toVariant().toString();
            }
        }
        return cells.join(' ');
    }

private slots:
    void oneThatFailsDoesNotStopTheRest() {
        Row row;
        const QStringList members = {"device", "new", "outcome"};
        QCOMPARE(told(row.onAll("write", {"SV=120", "--dry-run"}), members),
                 "0 A 120 planned B 120 planned C 120 planned");
        row.b.stop();
        QCOMPARE(told(row.onAll("write", {"SV=130"}), members),
                 "1 A 130 verified B 130 not-written C 130 verified");
        QCOMPARE(row.c.run("read", {"SV", "--json"}).json()["SV"].toDouble(), 130.0);
        QCOMPARE(told(row.run("changes", {}), {"device", "outcome"}),
                 "0 A verified B not-written C verified");
        QCOMPARE(row.run("write", {"--name", "A", "SV=131"}).out,
                 R"([{"point": "SV", "old": 130.0, "new": 131.0, "prerequisite": false, )"
                 R"("outcome": "verified", "error": null}])"
                 "\n");
    }

    void aMistakeWritesNothingAnywhere() {
        const Row row;
        QCOMPARE(row.onAll("write", {"SV=120", "SN=5", "--yes"}).status, 3);
        QCOMPARE(row.onAll("write", {"SV=hot"}).status, 2);
        QCOMPARE(row.onAll("write", {"--name", "D", "SV=120"}).status, 2);
        QCOMPARE(row.onAll("write", {"MV=20"}).status, 3);
        QCOMPARE(told(row.run("changes", {}), {"device"}), "0");
    }

    void thePlantIsComparedInOneStep() {
        Row row;
        const QString backup = row.folder.filePath("plant.json");
        QCOMPARE(row.run("backup", {backup}).status, 0);
        const QStringList members = {"device", "point", "match"};
        QCOMPARE(told(row.run("diff", {backup}), members), "0");
        QCOMPARE(row.c.run("write", {"P1=7"}).status, 0);
        QCOMPARE(told(row.run("diff", {backup}), members), "4 C P1 different");
        row.a.stop();
        QCOMPARE(told(row.run("diff", {backup}), members), "1 A  unknown C P1 different");
    }

    void aRecipeIsListedAndWritten() {
        const Row row;
        QCOMPARE(told(row.run("recipe", {}), {"name", "segments"}), "0 Primer 2");
        QCOMPARE(row.run("recipe", {"Topcoat", "--name", "A"}).status, 2);
        QCOMPARE(row.run("recipe", {"primer", "--name", "A", "--name", "C"}).status, 0);
        QCOMPARE(row.c.run("read", {"C2", "--json"}).json()["C2"].toDouble(), 160.5);
        QCOMPARE(told(row.run("recipe", {"Primer", "--name", "A", "--name", "C"}), {"point"}), "0");
    }
};

PANELSIDE_TEST(ManyDevicesTest)
#include "many_devices_test.moc"
