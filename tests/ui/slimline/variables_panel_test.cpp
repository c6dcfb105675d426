#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>

#include "core/devices/slimline/slimline_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/slimline/variable_model.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using slimline::SlimLineSimulator;
using slimline::VariableModel;
using test::Desk;

class VariablesPanelTest : public QObject {
    Q_OBJECT

private slots:
    void pastedVariablesAreLiveAndWritable() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "slimline"});
        auto& table = desk.find<PointView>("variables");
        const QAbstractItemModelTester tester(table.model());
        QGuiApplication::clipboard()->setText(
            "Setpoint AT %MD100.136 : REAL;\nOdd AT %MD100.66 : DINT;\nProduct AT %MB100.148 : STRING[20];");
        desk.click("pasteDeclarations");
        QCOMPARE(desk.find<QTableWidget>("declared").item(1, 3)->text(),
                 "%MD100.66 is misaligned: DINT starts at a multiple of 4.");
        desk.click("ok");
        QCOMPARE(table.model()->rowCount(), 2);
        EVENTUALLY_EQUAL(desk.cellOf(table, "MX100.148:STRING(20)").data().toString(), "Bracket 40x60");

        desk.editCell(table, desk.cellOf(table, "MX100.136:REAL"), "12,5");
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        desk.atDevice<SlimLineSimulator>(plc, [](SlimLineSimulator& simulator) {
            QCOMPARE(toHex(ByteView(simulator.memory()).subspan(136, 4)), "00 00 48 41");
        });
        table.setCurrentIndex(table.model()->index(0, VariableModel::RestoreColumn));
        QTest::keyClick(&table, Qt::Key_Space);
        QVERIFY(plc.catalog().find("Setpoint").value()->kind == PointKind::Setting);
        QCOMPARE(desk.brokenRules(plc), "");
    }

    void aVariableIsCheckedAndItsEditDoesNotOutliveItsAddress() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "slimline"});
        auto& table = desk.find<PointView>("variables");
        desk.click("addVariable");
        desk.type("variableName", "Level");
        desk.type("variableByte", "7");
        desk.click("ok");
        QVERIFY(desk.bannerText("variableProblem").contains("multiple of 2"));
        desk.type("variableByte", "8");
        desk.click("ok");
        desk.editCell(table, desk.cellOf(table, "MX100.8:INT"), "5");
        QCOMPARE(plc.staged().size(), 1U);
        desk.click("editVariable");
        desk.type("variableByte", "10");
        desk.click("ok");
        QCOMPARE(plc.config().tag("MX100.10:INT", "label"), "Level");
        QVERIFY(plc.staged().empty());
    }

    void clockAndEpochStandTogether() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "slimline"});
        desk.atDevice<SlimLineSimulator>(plc, [](SlimLineSimulator& simulator) {
            simulator.rtc().set(*parseCivilTime("2010-09-29 12:27:33"));
        });
        EVENTUALLY(desk.find<QLineEdit>("field.clock").text().startsWith("2010-09-29 12:2"));
        EVENTUALLY(desk.find<QLineEdit>("field.epoch").text().startsWith("1285763"));
        QVERIFY(desk.find<QLabel>("epochAsDate").text().contains("2010-09-29 12:2"));
        desk.type("field.clock", "now", Qt::Key_Return);
        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        QVERIFY(!plc.reading("clock")->text().starts_with("2010"));
    }
};

PANELSIDE_TEST(VariablesPanelTest)
#include "variables_panel_test.moc"
