#include <QDateTime>
#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "core/project/project.h"
#include "tests/support/cli_run.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::CliSimulator;
using test::runCli;

class ClocksVerbTest : public QObject {
    Q_OBJECT

    static LinkConfig linkTo(const CliSimulator& simulator) {
        return {.medium = LinkConfig::Medium::Tcp,
                .host = "127.0.0.1",
                .tcpPort = simulator.endpoint().section(':', 1).toInt(),
                .framing = modbus::Framing::Tcp,
                .timeoutMs = 5000};
    }

    static qint64 secondsAheadOfUtc(const QJsonValue& time) {
        return QDateTime::currentDateTimeUtc().secsTo(
            QDateTime::fromString(time.toString() + "Z", Qt::ISODate));
    }

private slots:
    void everyClockIsListedAndSet() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.panelside");
        CliSimulator apb("apb");
        Project project{.sections = {{"clocks", R"({"zone": "Asia/Shanghai"})"}}};
        VERIFY_OK(project.putDevice({.name = "Gone", .type = "slimline"},
                                    {.port = folder.filePath("port").toStdString()}));
        VERIFY_OK(project.putDevice({.name = "Washer", .type = "apb"}, linkTo(apb)));
        VERIFY_OK(saveProject(diskFiles(), path.toStdString(), project));

        const auto synced = runCli({"clocks", "--project", path, "--sync", "--json"});
        QCOMPARE(synced.status, 1);
        QCOMPARE(synced.json()[0]["outcome"], "not-written");
        QCOMPARE(synced.json()[1]["outcome"], "verified");
        QVERIFY(std::abs(synced.json()[1]["before"]["offset"].toDouble()) > 60);

        const auto listed = runCli({"clocks", "--project", path, "--json"});
        QVERIFY(listed.err.startsWith("Gone: "));
        QVERIFY(listed.json()[0]["time"].isNull());
        QVERIFY(std::abs(listed.json()[1]["offset"].toDouble(99)) < 2);
        QVERIFY(std::abs(secondsAheadOfUtc(listed.json()[1]["time"]) - 8 * 3600) < 30);
        QVERIFY(listed.json()[1]["lastSet"].isString());
        QCOMPARE(listed.json()[1]["zone"], "Asia/Shanghai");

        const auto abroad = runCli({"clocks", "--project", path}, {"TZ=Europe/Rome"});
        QVERIFY(abroad.out.endsWith("Time zone: Asia/Shanghai (UTC+08:00)\n") &&
                !abroad.err.contains("Washer"));
        QVERIFY(runCli({"clocks", "--project", path, "--zone", "UTC+01:00"})
                    .err.contains("Washer: 7 hours off: another time zone?"));
        project.sections.clear();
        VERIFY_OK(saveProject(diskFiles(), path.toStdString(), project));
        const QString warned = runCli({"clocks", "--project", path, "--sync"}, {"TZ=Africa/Lagos"}).err;
        QVERIFY2(warned.contains("this computer's is used: Africa/Lagos (UTC+01:00)") &&
                     warned.contains("Washer: It was 7 h off"),
                 qPrintable(warned));
        QCOMPARE(runCli({"clocks", "--project", path, "--sync", "--zone", "Mars"}).status, 2);
        QCOMPARE(apb.stop(), "");
    }

    void unitZeroIsWarnedOfBeforeItsClockIsSet() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.panelside");
        Project project;
        VERIFY_OK(project.putDevice({.name = "Washer", .type = "apb", .unit = 0},
                                    {.port = "bench", .simulated = true}));
        VERIFY_OK(saveProject(diskFiles(), path.toStdString(), project));
        QVERIFY(!runCli({"clocks", "--project", path}).err.contains("broadcast"));
        const QString told = runCli({"clocks", "--project", path, "--sync"}).err;
        QVERIFY2(told.contains("Washer: This goes to unit 0, which is a broadcast"), qPrintable(told));
    }

    void nowIsTheLocalTimeUnlessAZoneIsNamed() {
        const CliSimulator plc("slimline");
        const QStringList write = {"write", "--tcp", plc.endpoint(), "--device", "slimline", "clock=now"};
        const auto ahead = [&] {
            return secondsAheadOfUtc(plc.run("read", {"clock", "--json"}).json()["clock"]);
        };
        QCOMPARE(runCli(write, {"TZ=XYZ-3"}).status, 0);
        QVERIFY(std::abs(ahead() - 3 * 3600) < 30);
        const auto inUtc = runCli(write + QStringList{"--zone", "utc"}, {"TZ=XYZ-3"});
        QCOMPARE(inUtc.status, 0);
        QCOMPARE(inUtc.err, "clock: 3 hours off: another time zone?\n");
        QVERIFY(std::abs(ahead()) < 30);
    }
};

PANELSIDE_TEST(ClocksVerbTest)
#include "clocks_verb_test.moc"
