#include <QAbstractItemModelTester>
#include <QLineEdit>

#include "core/simulation/memory_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class RegisterBrowserTest : public QObject {
    Q_OBJECT

private slots:
    void theRightReadingIsPickedByEyeAndKept() {
        Desk desk;
        const LiveDevice& meter = desk.addSimulated({.name = "Meter"});
        desk.atDevice<MemorySimulator>(
            meter, [](MemorySimulator& own) { own.at(modbus::Table::InputRegister, 105) = 0x41AC; });
        auto& registers = desk.find<PointView>("registers");
        auto& preview = desk.find<PointView>("preview");
        const QAbstractItemModelTester tester(registers.model());
        desk.type("reference", "3105");
        QVERIFY(desk.bannerText("editProblem").contains("five or six digits"));
        desk.type("reference", "30105");
        QCOMPARE(desk.find<QLineEdit>("wireAddress").text(), "104");
        EVENTUALLY_EQUAL(desk.cellOf(registers, "ir:105").data().toString(), "16812");
        EVENTUALLY_EQUAL(desk.cellOf(preview, "ir:104:f32:CDAB").data().toString(), "21.5");
        preview.setCurrentIndex(desk.cellOf(preview, "ir:104:f32:CDAB"));
        desk.type("pointLabel", "Flow", Qt::Key_Return);
        QCOMPARE(meter.catalog().points().at(0)->name + " " + meter.catalog().points().at(0)->label.en,
                 "ir:104:f32:CDAB Flow");

        desk.type("reference", "465536");
        QCOMPARE(registers.model()->rowCount(), 1);
        desk.editCell(registers, desk.cellOf(registers, "hr:65535"), "7");
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        QCOMPARE(desk.cellOf(registers, "hr:65535").data().toString(), "7");
        desk.click("requestLimits");
        desk.type("setting.max-registers", "4");
        desk.click("ok");
        QCOMPARE(meter.catalog().readLimits().maxRegisters, 4);
    }
};

PANELSIDE_TEST(RegisterBrowserTest)
#include "register_browser_test.moc"
