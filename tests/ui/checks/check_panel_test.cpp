#include <QAbstractItemModelTester>
#include <QLabel>
#include <QMessageBox>
#include <QTemporaryDir>

#include "core/changes/changes.h"
#include "core/devices/dam/dam_simulator.h"
#include "tests/support/cli_run.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/checks/check_model.h"
#include "ui/session/checks/output_marks.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class CheckPanelTest : public QObject {
    Q_OBJECT

    static QModelIndex cell(Desk& desk, const char* point, CheckModel::Column column) {
        return desk.cellOf(desk.find<PointView>("checkSheet"), point).siblingAtColumn(column);
    }
    static QString result(Desk& desk, const char* point) {
        return cell(desk, point, CheckModel::ResultColumn).data().toString();
    }
    static void switchOn(Desk& desk, const char* point) {
        desk.find<PointView>("checkSheet").selectRow(cell(desk, point, CheckModel::ChannelColumn).row());
        desk.click("switchOn");
        desk.writeReviewed();
    }

private slots:
    void aWalkIsKeptAndPrinted() {
        const QTemporaryDir folder;
        Desk desk;
        const LiveDevice& module = desk.addSimulated({.name = "Conveyor", .type = "dam"});
        desk.clickTab("I/O check");
        auto& table = desk.find<PointView>("checkSheet");
        const QAbstractItemModelTester tester(table.model());
        desk.click("watchInputs");
        // The simulator's first input pulses by itself.
        EVENTUALLY_EQUAL(result(desk, "DI1"), "Seen to change");
        QCOMPARE(result(desk, "DI7"), "Not checked");
        // A pulse between two polls leaves only its latch.
        desk.atDevice<dam::DamSimulator>(module,
                                         [](dam::DamSimulator& device) { device.inputs[32 + 6] = 1; });
        EVENTUALLY_EQUAL(result(desk, "DI7"), "Seen to change");
        QCOMPARE(result(desk, "DI4"), "Not checked");

        switchOn(desk, "DO2");
        QCOMPARE(result(desk, "DO2"), "Switched, not confirmed");
        desk.click("mark.faulty");
        desk.editCell(table, cell(desk, "DO2", CheckModel::RemarkColumn), "<b>Horn is silent");
        EVENTUALLY_EQUAL(desk.bannerText("setOutputs"), "✎ Set from Panelside: DO2: On (was Off)");
        desk.click("watchInputs");

        desk.trigger("report");
        desk.click("save");
        desk.chooseFile(folder.filePath("report.pdf"));
        EVENTUALLY(desk.isShown("open"));
        const QString text = test::pdfPages(folder.filePath("report.pdf")).join(' ');
        for (const char* part :
             {"DI7 Seen to change 20", "DO2 Faulty 20", "<b>Horn is silent", "Conveyor DO2 On Off 20"}) {
            QVERIFY2(text.contains(part), qPrintable(text.section("Outputs left", 1).left(400)));
        }
        VERIFY_OK(desk.plant.saveAs(folder.filePath("plant.panelside")));
        const auto listed = test::runCli({"checks", "--project", folder.filePath("plant.panelside")});
        QVERIFY(QString(listed.out).contains("Conveyor,DO2,output,,faulty,20"));
    }

    void aWriteThatOnlyTheLogTellsOfIsMarked() {
        Desk desk;
        LiveDevice& module = desk.addSimulated({.name = "Conveyor", .type = "dam"});
        auto& marks = desk.plant.part<OutputMarks>();
        marks.findChild<QTimer*>()->start(std::chrono::milliseconds(10));
        for (const char* point : {"DO2", "DO3"}) {
            module.write(
                &marks,
                [point](Driver& driver, const Progress&) {
                    return planChanges(driver, {{point, "on"}}).map([&](const Plan& plan) {
                        return applyPlan(driver, plan, Consent::Given);
                    });
                },
                [](const Result<ChangeReport>&) {});
            EVENTUALLY(marks.isMarked(module.id(), point));
        }
        QVERIFY(marks.isMarked(module.id(), "DO2"));
    }

    void aSetOutputIsMarkedUntilItGoesBack() {
        Desk desk;
        const LiveDevice& module = desk.addSimulated({.name = "Conveyor", .type = "dam"});
        desk.clickTab("I/O check");
        switchOn(desk, "DO2");
        switchOn(desk, "DO3");
        desk.clickTab("Channels");
        EVENTUALLY_EQUAL(desk.cellOf(desk.find<PointView>("outputs"), "DO3").data().toString(), "✎ On");
        QCOMPARE(desk.cellOf(desk.find<PointView>("outputs"), "DO1").data().toString(), "On");

        desk.window.close();
        QVERIFY(desk.find<QMessageBox>("confirmation").text().contains("Conveyor · DO3: On (was Off)"));
        desk.find<QMessageBox>("confirmation").reject();

        desk.atDevice<dam::DamSimulator>(module, [](dam::DamSimulator& device) { device.coils[2] = 0; });
        EVENTUALLY_EQUAL(desk.bannerText("setOutputs"), "✎ Set from Panelside: DO2: On (was Off)");
        desk.click("putBackOutputs");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        EVENTUALLY(!desk.isShown("setOutputs"));
    }

    void aRobotsOutputsAreNotSwitchedFromHere() {
        Desk desk;
        desk.addSimulated({.type = "r6"});
        desk.clickTab("I/O check");
        desk.find<PointView>("checkSheet").selectRow(cell(desk, "Y10", CheckModel::ChannelColumn).row());
        QVERIFY(!desk.isShown("switchOn"));
        desk.click("mark.good");
        QCOMPARE(desk.find<QLabel>("tally").text(), "In order: 1 · faulty: 0 · still to check: 63");
    }
};

PANELSIDE_TEST(CheckPanelTest)
#include "check_panel_test.moc"
