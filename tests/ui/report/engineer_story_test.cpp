#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "app/transport/server_host.h"
#include "core/backups/backup_file.h"
#include "core/devices/apb/apb_simulator.h"
#include "core/devices/factory.h"
#include "tests/support/pdf_text.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class EngineerStoryTest : public QObject {
    Q_OBJECT

    static void addBlock(Desk& desk, const QString& number, const QString& type) {
        desk.click("addBlocks");
        desk.type("blockNumbers", number);
        desk.choose("blockType", type);
        desk.click("ok");
    }

    static void setDelayAndClockSwitch(Desk& desk) {
        auto& blocks = desk.find<PointView>("blocks");
        addBlock(desk, "0", "On-delay");
        addBlock(desk, "2", "Clock switch");
        EVENTUALLY_EQUAL(desk.cellOf(blocks, "B0.P0").data().toString(), "12 s");
        desk.editCell(blocks, desk.cellOf(blocks, "B0.P0"), "3m20s");

        desk.clickTab("Clock switches");
        auto& groups = desk.find<PointView>("groups");
        EVENTUALLY(groups.model()->rowCount() == 4 && desk.cellOf(groups, "B2.G0.time").data() == "06:30:00");
        desk.typeMoment(groups, "B2.G0.time", "080000");
        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
    }

private slots:
    void findsAnApbSetsItBacksItUpAndPrintsTheReport() {
        const QTemporaryDir folder;
        const test::PtyPair cable;
        const auto plc = std::make_shared<apb::ApbSimulator>(**makeCatalog({.type = "apb"}), systemClock());
        auto host = ServerHost::start(plc, cable.deviceLink()).value();
        Desk desk;
        desk.click("start.findDevices");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.type("timeout", "1000");
        desk.click("startScan");
        desk.click("add.1");
        desk.click("close");
        desk.clickInPlant("APB PLC 1");
        setDelayAndClockSwitch(desk);

        desk.trigger("backUp");
        desk.click("start");
        desk.chooseFile(folder.filePath("plc.json"));
        EVENTUALLY_EQUAL(desk.bannerText("status"), "Saved as " + folder.filePath("plc.json") + ".");
        desk.click("close");
        const DeviceBackup saved =
            loadBackup(diskFiles(), folder.filePath("plc.json").toStdString()).value().devices.at(0);
        QCOMPARE(saved.find("B0.P0")->text(), "200000");
        QCOMPARE(saved.find("B2.G0.time")->text(), "08:00:00");

        desk.trigger("report");
        desk.click("save");
        desk.chooseFile(folder.filePath("report.pdf"));
        EVENTUALLY(desk.isShown("open"));
        const QString report = test::pdfPages(folder.filePath("report.pdf")).join(' ');
        for (const char* part :
             {"B0000 Delay 3 min 20 s", "0 On Mon–Fri — 08:00:00", "12 s 3 min 20 s", "06:30:00 08:00:00"}) {
            QVERIFY2(report.contains(part), qPrintable(report));
        }

        host.reset();
        QCOMPARE(plc->parameter(0, 0), 200'000);
        QCOMPARE(toHex(plc->groups(2)[0]), "01 13 24 01 01 08 00 00");
    }
};

PANELSIDE_TEST(EngineerStoryTest)
#include "engineer_story_test.moc"
