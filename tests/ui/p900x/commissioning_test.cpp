#include <QAbstractItemModelTester>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableWidget>

#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/point_table_model.h"
#include "ui/panels/trends/live_trend.h"
#include "ui/session/point_watch.h"
#include "ui/widgets/point_view.h"
#include "ui/widgets/readout.h"

using namespace panelside;
using p900x::P900xSimulator;
using test::Desk;

class CommissioningTest : public QObject {
    Q_OBJECT

    static QString row(const QAbstractItemView& view, int index) {
        QStringList cells;
        for (int column = 0; column < view.model()->columnCount(); ++column) {
            cells += view.model()->index(index, column).data().toString();
        }
        return cells.join(" | ");
    }

    static int menu(Desk& desk, const LiveDevice& device, int address) {
        int value = 0;
        desk.atDevice<P900xSimulator>(device,
                                      [&](P900xSimulator& simulator) { value = simulator.menu(address); });
        return value;
    }

private slots:
    void anEngineerTunesTheDemoOven() {
        Desk desk;
        desk.click("start.openDemo");
        QVERIFY(desk.bannerText("simulated").startsWith("Simulated"));
        desk.clickInPlant("Curing oven");
        const LiveDevice& oven = desk.device("Curing oven");
        EVENTUALLY_EQUAL(desk.find<Readout>("readout.SV").valueText(), "100.0");
        const QString firstPv = desk.find<Readout>("readout.PV1").valueText();
        EVENTUALLY(desk.find<Readout>("readout.PV1").valueText() != firstPv);
        QVERIFY(desk.find("panel.faceplate").findChild<LiveTrend*>()->samples(0).size() > 1);

        desk.type("field.SV", "120,5", Qt::Key_Return);
        desk.clickTab("Parameters");
        auto& table = desk.find<PointView>("points");
        const QAbstractItemModelTester tester(table.model());
        desk.type("search", "proportional");
        QCOMPARE(table.model()->rowCount(), 1);
        EVENTUALLY_EQUAL(desk.cellOf(table, "P1").data().toString(), "30.0");
        desk.editCell(table, desk.cellOf(table, "P1"), "25");
        QCOMPARE(desk.cellOf(table, "P1").data().toString(), "30.0 → 25.0");
        QCOMPARE(desk.bannerText("staged"), "2 changes, not written yet");

        desk.click("reviewAndWrite");
        const auto& steps = desk.find<QTableView>("steps");
        const QAbstractItemModelTester stepTester(steps.model());
        EVENTUALLY_EQUAL(row(steps, 0), "Setpoint SV | 100.0 °C | 120.5 °C | ");
        QTest::keyClick(&desk.find("review"), Qt::Key_Return);
        QCOMPARE(menu(desk, oven, 4), 1000);
        desk.click("write");
        EVENTUALLY_EQUAL(row(steps, 1), "Proportional term P1 | 30.0 | 25.0 | Confirmed by read-back");
        QCOMPARE(row(steps, 0), "Setpoint SV | 100.0 °C | 120.5 °C | Confirmed by read-back");
        desk.click("close");

        QCOMPARE(menu(desk, oven, 4), 1205);
        QCOMPARE(menu(desk, oven, 16), 250);
        QCOMPARE(desk.cellOf(table, "P1").data().toString(), "25.0");
        QVERIFY(!desk.isShown("staged"));
        QCOMPARE(desk.brokenRules(oven), "");
    }

    void aBadValueIsNamedAndNotStaged() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.type("field.SV", "100.05", Qt::Key_Return);
        QCOMPARE(desk.bannerText("editProblem"), "100.05 has too many decimals: SV goes in steps of 0.1.");
        QCOMPARE(desk.find<QLineEdit>("field.SV").text(), "100.05");
        desk.clickTab("Parameters");
        auto& table = desk.find<PointView>("points");
        desk.editCell(table, desk.cellOf(table, "OUTH"), "101");
        QCOMPARE(desk.bannerText("editProblem"), "101 is out of range: OUTH takes 0 to 100.");
        QVERIFY(oven.staged().empty());
    }

    void theOutputNeedsConsentToManual() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.type("field.MV", "77.7", Qt::Key_Return);
        desk.click("reviewAndWrite");
        desk.find("consent");
        QVERIFY(!desk.find("write").isEnabled());
        QCOMPARE(row(desk.find<QTableView>("steps"), 0), "Mode AM | Auto | Manual | Needed first");
        QCOMPARE(desk.writeReviewed(true), "Written, and confirmed by reading back.");
        QCOMPARE(menu(desk, oven, 0), 777);
        QCOMPARE(desk.find<QLabel>("state.AM").text(), "Manual");
        desk.click("AM.auto");
        desk.writeReviewed();
        QCOMPARE(menu(desk, oven, 128), 1);
        QCOMPARE(desk.brokenRules(oven), "");
    }

    void autoTuneWaitsForItsOpenQuestion() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        EVENTUALLY_EQUAL(desk.find<QLabel>("state.AT").text(), "Off (unconfirmed)");
        desk.click("AT.yes");
        desk.click("answer");
        EVENTUALLY_EQUAL(row(desk.find<QTableWidget>("candidates"), 1), "RE | 3 | 5");
        QVERIFY(!desk.find("confirm").isEnabled());
        desk.click("answer.hex");
        desk.click("confirm");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        QCOMPARE(oven.config().settings.at("tail-addresses"), "hex");
        QCOMPARE(menu(desk, oven, 160), 1);
    }

    void pollingLeavesAnEditorAlone() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.clickTab("Parameters");
        auto& table = desk.find<PointView>("points");
        const QModelIndex cell = desk.cellOf(table, "PVOS");
        EVENTUALLY_EQUAL(cell.data().toString(), "0.0");
        const int scrolled = table.verticalScrollBar()->value();
        table.setCurrentIndex(cell);
        table.edit(cell);
        QTest::keyClicks(table.indexWidget(cell), "1.");
        desk.atDevice<P900xSimulator>(oven, [](P900xSimulator& simulator) { simulator.menu(26) = 7; });
        EVENTUALLY_EQUAL(cell.data().toString(), "0.7");
        QCOMPARE(qobject_cast<QLineEdit*>(table.indexWidget(cell))->text(), "1.");
        QCOMPARE(table.verticalScrollBar()->value(), scrolled);
        QVERIFY(table.watch().names().size() < 40);
    }

    void aValueIsChangedByKeyboardAlone() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        const auto press = [](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(QApplication::focusWidget(), key, modifiers);
            QCoreApplication::processEvents();
        };
        desk.find("plant").setFocus();
        press(Qt::Key_Tab, Qt::ControlModifier);
        auto& table = desk.find<PointView>("points");
        press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "PVOS");
        for (int presses = 0; presses < 4 && !table.hasFocus(); ++presses) {
            press(Qt::Key_Tab);
        }
        press(Qt::Key_Return);
        QTest::keyClicks(QApplication::focusWidget(), "1.5");
        press(Qt::Key_R, Qt::ControlModifier);
        EVENTUALLY(desk.find("write").isEnabled() && desk.find("review").isActiveWindow());
        press(Qt::Key_W, Qt::AltModifier);
        EVENTUALLY(!desk.isShown("write"));
        QCOMPARE(menu(desk, oven, 26), 15);
        QTest::keyClick(&desk.find("review"), Qt::Key_Return);
        QVERIFY(!desk.isShown("review"));
        QCOMPARE(desk.window.focusWidget(), &table);
    }

    void anEnumerationIsAList() {
        Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.clickTab("Parameters");
        desk.choose("group", "Inputs");
        auto& table = desk.find<PointView>("points");
        QCOMPARE(table.model()->rowCount(), 4);
        desk.editCell(table, desk.cellOf(table, "INP1"), "Pt");
        QCOMPARE(oven.staged().at(0).text, "pt");
        desk.click("discard");
        QVERIFY(oven.staged().empty());
    }
};

PANELSIDE_TEST(CommissioningTest)
#include "commissioning_test.moc"
