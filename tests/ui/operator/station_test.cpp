#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>

#include "tests/support/files.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/session/operator/operator_mode.h"
#include "ui/session/operator/operator_projects.h"

using namespace panelside;
using namespace panelside::test;

/// A station that survives an operator's mistakes.
class StationTest : public QObject {
    Q_OBJECT

    static void enterWithOven(Desk& desk, const QString& path, const QString& pin) {
        desk.addSimulated({.name = "Oven", .type = "p900x"});
        QVERIFY(desk.plant.saveAs(path) && desk.plant.part<OperatorMode>().setPin(pin));
        desk.plant.part<OperatorMode>().enter();
        desk.find("operatorMode");
    }

private slots:
    void closingTakesThePinAndThenOffersToRecord() {
        const QTemporaryDir folder;
        Desk desk;
        enterWithOven(desk, folder.filePath("plant.panelside"), "4711");
        QVERIFY(!desk.window.close() && !desk.window.close());
        QCOMPARE(desk.window.findChildren<QDialog*>("departureDialog").size(), 1);
        desk.type("pin", "1111", Qt::Key_Return);
        QVERIFY(desk.isShown("refusal") && !desk.isShown("keepRecordingOffer"));
        desk.type("pin", "4711", Qt::Key_Return);
        desk.click("stopRecording");
        EVENTUALLY(!desk.window.isVisible());
        QVERIFY(opensInOperatorMode(desk.plant.path()));
    }

    void openingAnotherTakesAConfirmationAndCannotDelete() {
        const QTemporaryDir folder;
        const QString other = folder.filePath("other.panelside");
        Desk desk;
        VERIFY_OK(desk.plant.saveAs(other));
        desk.plant.replace({});
        enterWithOven(desk, folder.filePath("plant.panelside"), {});
        desk.window.files().open(other);
        QTest::keyClick(&desk.find("departureDialog"), Qt::Key_Return);
        QCoreApplication::processEvents();
        QVERIFY(!desk.isShown("departureDialog") && desk.plant.path() != other);

        desk.trigger("openProject");
        desk.click("ok");
        const auto& files = desk.find<QFileDialog>("fileDialog");
        QVERIFY(files.testOption(QFileDialog::ReadOnly) &&
                files.testOption(QFileDialog::DontUseNativeDialog));
        desk.chooseFile(other);
        EVENTUALLY_EQUAL(desk.plant.path(), other);
        QVERIFY(desk.plant.isReadOnly());
    }

    void theProjectReopensInOperatorModeUntilItIsLeft() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plant.panelside");
        {
            Desk first;
            enterWithOven(first, path, "4711");
        }
        QVERIFY(QFile::copy(path, folder.filePath("copy.panelside")));
        QVERIFY(opensInOperatorMode(folder.path() + "/./plant.panelside"));
        QVERIFY(!opensInOperatorMode(folder.filePath("copy.panelside")));
        // A new desk starts with fresh settings.
        Desk desk;
        setOpensInOperatorMode(path, true);
        desk.window.files().open(path);
        QVERIFY(desk.plant.isReadOnly());
        desk.find("operatorMode");
        desk.find("page.overview");
        desk.trigger("leaveOperatorMode");
        desk.type("pin", "4711", Qt::Key_Return);
        QVERIFY(!desk.plant.isReadOnly() && !opensInOperatorMode(path));
    }

    void anOperatorSeesNoAddressesMonitorOrRestore() {
        const QTemporaryDir folder;
        Desk desk;
        const int other = desk.addSimulated({.name = "Other", .type = "generic"}).id();
        enterWithOven(desk, folder.filePath("plant.panelside"), {});
        const QAbstractItemModel& tree = *desk.find<QAbstractItemView>("plant").model();
        QStringList rows;
        for (int row = 0; row < tree.rowCount(); ++row) {
            rows += tree.index(row, 0).data().toString();
        }
        QCOMPARE(rows.join('|'), "Overview|Trends|Runs|Alarms|Side by side|Recipes|Clocks|Changes|Devices");
        for (const char* command : {"compare", "report", "editDevice", "mainValues"}) {
            QVERIFY2(!desk.window.findChild<QAction*>(command)->isVisible(), command);
        }
        desk.window.showDevice(other, "registers");
        QVERIFY(desk.isShown("panel.parameters"));
        desk.window.showDevice(desk.device("Oven").id(), "parameters");
        QVERIFY(!desk.isShown("showAddresses"));
        QVERIFY(!desk.cellOf(desk.find<QAbstractItemView>("points"), "SV")
                     .data(Qt::ToolTipRole)
                     .toString()
                     .contains("Address"));
        for (const QLabel* label : desk.find("devicePage").findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("unit 1"));
        }
    }

    void anExportNeverOverwrites() {
        const QTemporaryDir folder;
        Desk desk;
        // The change of a limit gives the log an entry.
        VERIFY_OK(desk.plant.part<PlantAlarms>().setLimits(desk.addSimulated({.type = "p900x"}).id(), "PV1",
                                                           {.high = 900}));
        enterWithOven(desk, folder.filePath("plant.panelside"), {});
        desk.clickInPlant("Alarms");
        desk.clickTab("Log");
        const QDir reports(folder.filePath("plant reports"));
        for (const int count : {1, 2}) {
            desk.click("export");
            QVERIFY(desk.find<QMessageBox>("confirmation").text().contains("plant reports"));
            desk.click("confirm");
            EVENTUALLY_EQUAL(reports.entryList({"*.csv"}).size(), count);
        }
    }
};

PANELSIDE_TEST(StationTest)
#include "station_test.moc"
#include "ui/session/alarms/plant_alarms.h"
