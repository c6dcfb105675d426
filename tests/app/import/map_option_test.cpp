#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "tests/support/cli_run.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::runCli;

class MapOptionTest : public QObject {
    Q_OBJECT

    static QString list(const QString& name) { return test::sourcePath("data/register-lists/" + name); }
    static QString example() { return test::sourcePath("../docs/examples/heat-meter.json"); }

    QString saved(const QString& name, const QString& text) {
        const QString path = folder_.filePath(name);
        return diskFiles().save(path.toStdString(), text.toStdString()) ? path : QString();
    }

    QTemporaryDir folder_;

private slots:
    void fiveFilesGiveTheSameSixPoints() {
        for (const QString name :
             {"clean.csv", "excel-china.csv", "excel-europe.csv", "excel-unicode.txt", "hex-addresses.csv"}) {
            const auto run = runCli({"points", "--map", list(name), "--json"});
            QCOMPARE(run.err.contains("--encoding"), name == "excel-china.csv" || name == "excel-europe.csv");
            const QJsonArray points = run.json().toArray();
            QStringList rows;
            for (const auto& point : points) {
                for (const char* key : {"table", "address", "type", "scale", "access"}) {
                    rows += point.toObject()[key].toVariant().toString();
                }
            }
            QCOMPARE(
                rows.join(' '),
                "hr 0 u16 0.1 r hr 1 i16 0.01 r hr 10 u32 1 r hr 20 f32 1 rw ir 4 f32 1 r coil 2 bool 1 rw");
            const bool isChinese = name == "excel-china.csv";
            QCOMPARE(points[3]["name"].toString(), isChinese ? "温度设定值" : "Temperature setpoint");
            QCOMPARE(points[3]["unit"].toString(), isChinese ? "℃" : "°C");
        }
    }

    void listedPointsAreReadAndWritten() {
        const test::CliSimulator device("generic");
        const auto run = [&](const QString& verb, const QStringList& rest) {
            return device.run(verb, QStringList{"--map", list("excel-europe.csv")} + rest);
        };
        QCOMPARE(
            run("write", {"Temperature setpoint=21.5", "pump run=on", "--set", "word-order=CDAB"}).status, 0);
        QCOMPARE(device.run("write", {"hr:0=2305"}).status, 0);
        const QJsonValue values = run("read", {"Supply voltage", "hr:21", "coil:2", "--json"}).json();
        QCOMPARE(values,
                 QJsonValue(QJsonObject{{"Supply voltage", 230.5}, {"hr:21", 0x41AC}, {"coil:2", true}}));
        QCOMPARE(run("write", {"Energy=0"}).status, 2);
    }

    void everyBadRowIsNamed() {
        const QString path =
            saved("bad.csv", "Name,Address,Type\na,40001,u16\nb,4OOO2,u16\n\nc,40003,quad\n");
        const auto run = runCli({"points", "--map", path, "--json"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.out, "");
        QVERIFY2(run.err.contains("Line 3: “4OOO2”") && run.err.contains("Line 5: “quad”"),
                 qPrintable(run.err));
        QCOMPARE(runCli({"points", "--map", list("clean.csv"), "--device", "r6"}).status, 2);
        QCOMPARE(runCli({"points", "--map", list("clean.csv"), "--addresses", "wire", "--json"})
                     .json()[0]["address"]
                     .toInt(),
                 40001);
    }

    void theDocumentedProfileLoadsFromTheFolder() {
        const QString text = QString::fromStdString(diskFiles().readText(example().toStdString(), {})->utf8);
        saved("meter.json", text);
        saved("slip.json", QString(text).replace("\"heat-meter\"", "\"slip\"").replace("\"T2\"", "\"T3\""));
        saved("taken.json", QString(text).replace("\"heat-meter\"", "\"r6\""));
        const QStringList environment = {"PANELSIDE_PROFILES=" + folder_.path()};
        const test::CliSimulator device("generic", {"--map", example()});
        const auto run = [&](const QString& verb, const QStringList& rest) {
            return runCli(QStringList{verb, "--tcp", device.endpoint(), "--device", "heat-meter"} + rest,
                          environment);
        };
        QCOMPARE(run("write", {"valve=40"}).status, 3);
        QCOMPARE(run("write", {"valve=40", "--yes"}).status, 0);
        QCOMPARE(run("write", {"hr:0x100=1", "--yes"}).status, 3);
        QCOMPARE(run("read", {"mode", "setpoint", "--json"}).json(),
                 QJsonValue(QJsonObject{{"mode", "manual"}, {"setpoint", 55}}));
        const auto slip = runCli({"points", "--device", "slip"}, environment);
        QCOMPARE(slip.status, 2);
        QVERIFY2(slip.err.contains("T3") && slip.err.contains("“r6”"), qPrintable(slip.err));
    }
};

PANELSIDE_TEST(MapOptionTest)
#include "map_option_test.moc"
