#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QTemporaryDir>

#include "core/prepared/prepared_values.h"
#include "tests/support/registry.h"
#include "tests/ui/fleet/oven_row.h"
#include "tests/ui/support/bench_device.h"

using namespace panelside;
using test::OvenRow;

class FleetPageTest : public QObject {
    Q_OBJECT

    static QString shownRows(FleetView& grid) {
        QStringList names;
        for (int row = 0; row < grid.fleet().rowCount(); ++row) {
            if (!grid.isRowHidden(row)) {
                names += QString::fromStdString(grid.fleet().rows()[row]->name);
            }
        }
        return names.join(' ');
    }

private slots:
    void oneSetpointOnEightTakesFiveClicks() {
        OvenRow row(8);
        row.put(0, {{"SV", "180"}});
        row.desk.clickInPlant("Side by side");
        EVENTUALLY_EQUAL(row.cell("SV", 0).data().toString(), "180.0");
        row.clickRowTitle("SV");
        // The very text of the edited cell must reach the others.
        row.typeValue("180.0");
        QCOMPARE(row.desk.bannerText("staged"), "7 changes on 7 devices, not written yet");
        row.desk.click("reviewAndWrite");
        QCOMPARE(row.desk.writeReviewed(), "Devices done: 7 of 7. Written, and confirmed by reading back.");
        QCOMPARE(row.clicks, 5);
        QCOMPARE(row.held("SV"), QString("180.0 ").repeated(8).trimmed());
        QVERIFY(!row.desk.isShown("staged"));
        QCOMPARE(row.desk.brokenRules(*row.ovens.back()), "");
    }

    void theOddOneIsMarkedEvenOffScreen() {
        OvenRow row(3);
        row.put(1, {{"P1", "7"}, {"C40", "55"}, {"SN", "9"}});
        row.desk.clickInPlant("Side by side");
        const QAbstractItemModelTester tester(row.grid().model());
        row.desk.click("differencesOnly");
        EVENTUALLY_EQUAL(shownRows(row.grid()), "P1 C40");
        EVENTUALLY(row.cell("P1", 1).data(FleetModel::kOddRole).toBool() &&
                   !row.cell("P1", 0).data(FleetModel::kOddRole).toBool());
        QCOMPARE(row.clicks, 2);
        row.desk.plant.removeDevice(row.ovens[1]->id());
        QCOMPARE(row.grid().fleet().columnCount(), 2);
        EVENTUALLY_EQUAL(shownRows(row.grid()), "");
    }

    void aColumnIsCopiedWithoutItsIdentity() {
        OvenRow row(3);
        row.put(0, {{"P1", "7"}, {"C40", "55"}, {"SN", "9"}, {"CAL", "3"}, {"AM", "manual"}});
        row.put(2, {{"P1", "7"}});
        row.desk.clickInPlant("Side by side");
        row.clickDeviceName(0);
        row.desk.click("copyTo");
        auto& menu = row.desk.find<QMenu>("targets");
        QTest::mouseClick(&menu, Qt::LeftButton, {},
                          menu.actionGeometry(menu.actions().constFirst()).center());
        EVENTUALLY(row.desk.isShown("staged"));
        QCOMPARE(row.stagedPoints(1) + "|" + row.stagedPoints(2), "P1 C40|C40");
        QVERIFY(row.desk.bannerText("editProblem").contains("SN"));
        row.desk.click("reviewAndWrite");
        QVERIFY(row.desk.writeReviewed().startsWith("Devices done: 2 of 2."));
        QCOMPARE(row.clicks, 7);
        QCOMPARE(row.held("C40") + " " + row.held("AM"), "55.0 55.0 55.0 manual auto auto");
    }

    void aCopyTellsHowFarItIs() {
        OvenRow row(2);
        Points points;
        for (const char* name : {"SV", "P1", "C1", "C40", "C90"}) {
            points.push_back(row.ovens[0]->catalog().find(name).value());
        }
        std::vector<int> told;
        bool isDone = false;
        QObject context;
        copyBetween(
            &context, *row.ovens[0], {row.ovens[1]}, points, Picked::AsAWhole,
            [&](int percent) { told.push_back(percent); }, [&](const CopyOutcome&) { isDone = true; });
        EVENTUALLY(isDone);
        QVERIFY(told.size() > 2 && std::ranges::is_sorted(told));
        QCOMPARE(told.back(), 100);
    }

    void aTargetWithAnOpenQuestionGetsNoProgram() {
        OvenRow row(2);
        row.put(0, {{"P1", "7"}, {"C40", "55"}});
        DeviceConfig unanswered = row.ovens[1]->config();
        unanswered.settings.erase("segment-scale");
        VERIFY_OK(row.ovens[1]->setConfig(unanswered));
        row.desk.clickInPlant("Side by side");
        row.clickDeviceName(0);
        row.desk.click("copyTo");
        auto& menu = row.desk.find<QMenu>("targets");
        QTest::mouseClick(&menu, Qt::LeftButton, {},
                          menu.actionGeometry(menu.actions().constLast()).center());
        EVENTUALLY_EQUAL(row.stagedPoints(1), "P1");
        QVERIFY(row.desk.bannerText("editProblem").contains("copy again"));
    }

    void aChoiceIsPickedForTheWholeRow() {
        OvenRow row(3);
        row.put(1, {{"OUD", "cool"}});
        row.desk.clickInPlant("Side by side");
        EVENTUALLY(row.cell("OUD", 1).data(FleetModel::kOddRole).toBool() &&
                   row.cell("OUD", 2).data() == "Heat");
        row.clickRowTitle("OUD");
        row.desk.click("setSelected");
        auto* list = qobject_cast<QComboBox*>(row.grid().indexWidget(row.cell("OUD", 0)));
        QVERIFY(list != nullptr);
        list->showPopup();
        QTest::keyClick(list->view(), Qt::Key_Return);
        EVENTUALLY_EQUAL(row.stagedPoints(0) + "|" + row.stagedPoints(1), "|OUD");
    }

    void anIdentityIsTypedForOneDeviceOnly() {
        OvenRow row(2);
        row.desk.clickInPlant("Side by side");
        row.clickRowTitle("SN");
        row.typeValue("5");
        QVERIFY(row.desk.bannerText("editProblem").contains("one device at a time"));
        QVERIFY(!row.desk.isShown("staged"));
        row.desk.editCell(row.grid(), row.cell("SN", 1), "5");
        QCOMPARE(row.stagedPoints(0) + "|" + row.stagedPoints(1), "|SN");

        // With a column selected, a value goes to its own cell alone.
        row.clickDeviceName(0);
        row.grid().selectionModel()->setCurrentIndex(row.cell("P1", 0), QItemSelectionModel::NoUpdate);
        row.typeValue("3");
        QCOMPARE(row.stagedPoints(0), "P1");
    }

    void failuresStopNoOtherDevice() {
        OvenRow row(3);
        row.put(0, {{"USPL", "150"}});
        test::BenchDevice dying(row.desk, "p900x", OvenRow::config("Far oven"));
        row.desk.clickInPlant("Side by side");
        row.clickRowTitle("SV");
        row.typeValue("160");
        row.desk.click("reviewAndWrite");
        EVENTUALLY(row.desk.find<QPushButton>("write").isEnabled());
        QVERIFY2(row.resultOf(0).contains("150"), qPrintable(row.resultOf(0)));
        row.desk.find<QTreeWidget>("devices").topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        dying.switchOff();
        QCOMPARE(row.desk.writeReviewed(), "Devices done: 1 of 3. Not done: Oven 1, Far oven.");
        QCOMPARE(row.held("SV"), "100.0 100.0 160.0");
        QCOMPARE(row.desk.bannerText("staged"), "3 changes on 3 devices, not written yet");
    }

    void aPrerequisiteNeedsOneConsent() {
        OvenRow row(2);
        row.desk.clickInPlant("Side by side");
        row.clickRowTitle("MV");
        row.typeValue("12.3");
        row.desk.click("reviewAndWrite");
        row.desk.find("consent");
        QVERIFY(!row.desk.find("write").isEnabled());
        QVERIFY(row.desk.bannerText("notes").startsWith("Oven 1, Oven 2: "));
        QVERIFY(row.desk.writeReviewed(true).startsWith("Devices done: 2 of 2."));
        QCOMPARE(row.held("AM"), "manual manual");
    }

    void undoBringsNothingBackForAValueThatWasHeld() {
        OvenRow row(2);
        row.desk.clickInPlant("Side by side");
        VERIFY_OK(row.ovens[0]->prepare({{"SV", "170"}}));
        VERIFY_OK(row.ovens[0]->prepare({{"SV", "100"}}));
        row.desk.click("reviewAndWrite");
        EVENTUALLY_EQUAL(row.desk.bannerText("status"), "The devices hold these values already.");
        row.desk.click("close");
        QCOMPARE(row.stagedPoints(0), "");
        const QAction& undo = *row.desk.window.findChild<QAction*>("undoStep");
        QVERIFY2(undo.text().contains("add Oven 2"), qPrintable(undo.text()));
    }

    void cancellingLeavesTheOthersUntried() {
        OvenRow row(3);
        row.desk.clickInPlant("Side by side");
        row.clickRowTitle("P1");
        row.typeValue("3");
        row.desk.click("reviewAndWrite");
        EVENTUALLY(row.desk.find("write").isEnabled());
        row.desk.find<QPushButton>("write").click();
        row.desk.find<QPushButton>("close").click();
        EVENTUALLY(row.desk.bannerText("status").endsWith("Oven 2, Oven 3."));
        QVERIFY(!row.held("P1").endsWith(" 3.0"));
    }

    void thePlantIsComparedWithItsLastBackupAndRestored() {
        const QTemporaryDir folder;
        OvenRow row(3);
        row.desk.clickInPlant("Side by side");
        row.desk.trigger("backUp");
        row.desk.click("start");
        row.desk.chooseFile(folder.filePath("plant.json"));
        EVENTUALLY(row.desk.bannerText("status").startsWith("Saved as"));
        row.desk.click("close");
        const QString before = row.held("P1");
        row.put(1, {{"P1", "7"}});
        row.put(2, {{"P1", "8"}});

        row.desk.trigger("comparePlant");
        EVENTUALLY_EQUAL(row.desk.bannerText("status"),
                         "Devices as in the backup: 1. Different: 2. Not fully compared: 0.");
        QCOMPARE(row.desk.find<QTreeWidget>("devices").topLevelItem(1)->child(0)->text(2), "7.0");
        row.desk.click("restore");
        QVERIFY(row.desk.writeReviewed().startsWith("Devices done: 2 of 2."));
        EVENTUALLY(row.desk.bannerText("status").startsWith("Devices as in the backup: 3."));
        QVERIFY(row.desk.isShown("oldValues"));
        QCOMPARE(row.held("P1"), before);
    }

    void anOperatorOnlyLooks() {
        OvenRow row(2);
        row.desk.plant.setReadOnly(true);
        QCoreApplication::processEvents();
        row.desk.window.showPage("fleet");
        QVERIFY(!row.cell("SV", 0).flags().testFlag(Qt::ItemIsEditable));
        QVERIFY(!row.desk.isShown("copyTo"));
        row.desk.window.showPage("recipes");
        QVERIFY(!row.desk.isShown("newRecipe") && !row.desk.isShown("applyRecipe"));
    }
};

PANELSIDE_TEST(FleetPageTest)
#include "fleet_page_test.moc"
