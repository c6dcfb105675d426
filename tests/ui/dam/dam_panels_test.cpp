#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>

#include "core/devices/dam/dam_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class DamPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void channelsAreLabelledAndSwitched() {
        Desk desk;
        const LiveDevice& module = desk.addSimulated({.name = "I/O", .type = "dam"});
        auto& outputs = desk.find<PointView>("outputs");
        auto& inputs = desk.find<PointView>("inputs");
        const QAbstractItemModelTester tester(outputs.model());
        QCOMPARE(inputs.model()->rowCount(), 12);
        QVERIFY(desk.bannerText("questions").contains("unconfirmed"));
        EVENTUALLY_EQUAL(desk.cellOf(inputs, "DI4").data().toString(), "On");
        EVENTUALLY_EQUAL(desk.cellOf(outputs, "DO2.safe").data().toString(), "Off");
        desk.editCell(outputs, outputs.model()->index(1, 1), "Horn");
        desk.editCell(outputs, desk.cellOf(outputs, "DO2.safe"), "On");
        desk.editCell(inputs, desk.cellOf(inputs, "mask4.2"), "On");
        desk.click("reviewAndWrite");
        EVENTUALLY(
            desk.find<QTableView>("steps").model()->index(0, 0).data().toString().startsWith("Horn: "));
        desk.writeReviewed();
        desk.atDevice<dam::DamSimulator>(module, [](dam::DamSimulator& own) {
            QCOMPARE(own.coils[65], 1);
            QCOMPARE(own.registers[131], 2);
        });
        QCOMPARE(desk.brokenRules(module), "");
    }

    void theWatchdogIsFedOnlyByChoice() {
        Desk desk;
        const LiveDevice& module = desk.addSimulated({.name = "I/O", .type = "dam"});
        desk.clickTab("Watchdog and network");
        auto& table = desk.find<PointView>("watchdog");
        EVENTUALLY_EQUAL(desk.cellOf(table, "watchdog.enabled").data().toString(), "Off");
        desk.editCell(table, desk.cellOf(table, "watchdog.timeout"), "1");
        desk.editCell(table, desk.cellOf(table, "watchdog.enabled"), "On");
        QVERIFY(desk.bannerText("watchdogNote").contains("not feeding"));
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        EVENTUALLY_EQUAL(desk.cellOf(table, "watchdog.tripped").data().toString(), "On");
        desk.click("feed");
        QVERIFY(module.catalog().setting("feed") == "on");
        desk.atDevice<dam::DamSimulator>(module, [](dam::DamSimulator& own) { own.registers[513] = 60; });
        desk.click("resetWatchdog");
        desk.writeReviewed();
        EVENTUALLY_EQUAL(desk.cellOf(table, "watchdog.tripped").data().toString(), "Off");
        desk.click("feed");
        QVERIFY(module.catalog().setting("feed") == "on");
        desk.click("confirm");
        EVENTUALLY(module.catalog().setting("feed") == "off");
    }

    void theNetworkHasItsOwnReviewAndShowsInTheEeprom() {
        Desk desk;
        desk.addSimulated({.name = "I/O", .type = "dam"});
        desk.clickTab("Watchdog and network");
        desk.type("new.net.mask", "255.0.255.0", Qt::Key_Return);
        QVERIFY(desk.bannerText("editProblem").contains("no subnet mask"));
        desk.type("new.net.mask", "255.255.0.0");
        desk.click("reviewNetwork");
        desk.writeReviewed(true);
        EVENTUALLY_EQUAL(desk.find<QLabel>("present.net.mask").text(), "255.255.0.0");
        desk.clickTab("EEPROM");
        auto& hex = desk.find<QPlainTextEdit>("hex");
        EVENTUALLY(hex.toPlainText().contains("DAM-E3016"));
        desk.find<QComboBox>("file").setCurrentIndex(1);
        EVENTUALLY(hex.toPlainText().startsWith("0000   C0 A8 02 50 C0 A8 02 01 FF FF 00 00"));
        QCOMPARE(hex.blockCount(), 64);
    }
};

PANELSIDE_TEST(DamPanelsTest)
#include "dam_panels_test.moc"
