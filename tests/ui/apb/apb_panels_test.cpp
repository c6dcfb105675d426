#include <QAbstractItemModelTester>
#include <QLabel>
#include <QScrollBar>
#include <QTableWidget>

#include "tests/core/apb/apb_rig.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/apb/block_model.h"
#include "ui/models/apb/lamp_model.h"
#include "ui/panels/apb/week_view.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using apb::ApbSimulator;
using test::Desk;

class ApbPanelsTest : public QObject {
    Q_OBJECT

    static void setClock(Desk& desk, const LiveDevice& plc, std::string_view time) {
        desk.atDevice<ApbSimulator>(
            plc, [&](ApbSimulator& simulator) { simulator.rtc().set(*parseCivilTime(time)); });
    }

    static std::string groupBytes(Desk& desk, const LiveDevice& plc, int group) {
        std::string hex;
        desk.atDevice<ApbSimulator>(
            plc, [&](ApbSimulator& simulator) { hex = toHex(simulator.groups(2)[group]); });
        return hex;
    }

private slots:
    void blocksAreAddedAndEditedInTheirOwnTerms() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "apb"});
        auto& table = desk.find<PointView>("blocks");
        const QAbstractItemModelTester tester(table.model());
        desk.click("addBlocks");
        desk.type("blockNumbers", "0-600");
        desk.click("ok");
        QVERIFY(desk.bannerText("blockProblem").contains("0 to 511"));
        desk.type("blockNumbers", "0-1");
        desk.click("ok");
        EVENTUALLY_EQUAL(desk.cellOf(table, "B0.P0").data().toString(), "12 s");
        EVENTUALLY(desk.cellOf(table, "B0.value").data(apb::BlockModel::kProgressRole).isValid());
        desk.editCell(table, table.model()->index(0, apb::BlockModel::LabelColumn), "Pump <b>");
        QCOMPARE(plc.config().tag("B0", "label"), "Pump <b>");
        QCOMPARE(plc.catalog().find("B0.P0").value()->label.en, "Pump <b>: Delay");
        QCOMPARE(table.model()->index(0, apb::BlockModel::ParameterColumn).data().toString(), "Delay");
        desk.editCell(table, desk.cellOf(table, "B0.P0"), "00:03:20.000");
        QCOMPARE(desk.cellOf(table, "B0.P0").data().toString(), "12 s → 3 min 20 s");

        // An edit typed as a delay must not be written as a count.
        desk.editCell(table, desk.cellOf(table, "B1.P0"), "5");
        desk.click("editBlock");
        desk.choose("blockType", "Generic");
        desk.find<QTableWidget>("terms").item(0, 2)->setText("0,01");
        desk.click("ok");
        QCOMPARE(plc.staged().size(), 1U);
        EVENTUALLY_EQUAL(desk.cellOf(table, "B1.P0").data().toString(), "300.00");
        desk.click("removeBlocks");
        desk.click("confirm");
        QCOMPARE(table.model()->rowCount(), 1);

        desk.click("reviewAndWrite");
        desk.writeReviewed();
        desk.atDevice<ApbSimulator>(
            plc, [](ApbSimulator& simulator) { QCOMPARE(simulator.parameter(0, 0), 200'000); });
        QCOMPARE(desk.brokenRules(plc), "");
    }

    void onlyBlocksOnScreenArePolled() {
        DeviceConfig config{.type = "apb"};
        for (int number = 0; number < 200; ++number) {
            apb::putBlock(config, {number, apb::BlockType::OnDelay});
        }
        Desk desk;
        const LiveDevice& plc = desk.addSimulated(config);
        const auto polls = [&](const std::string& name) {
            const auto all = plc.subscriptions();
            return std::any_of(all.begin(), all.end(), [&](const Subscription& subscription) {
                return std::any_of(subscription.points.begin(), subscription.points.end(),
                                   [&](const PointPtr& point) { return point->name == name; });
            });
        };
        EVENTUALLY(polls("B0.value") && !polls("B60.P0"));
        desk.find<PointView>("blocks").scrollToBottom();
        EVENTUALLY(polls("B199.value") && !polls("B0.value"));
        desk.clickTab("Registers");
        QVERIFY(!polls("B199.value") && !polls("B199.P0"));
    }

    void aClockSwitchIsPicturedEditedAndShifted() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated(test::typedApb());
        setClock(desk, plc, "2026-03-06 19:00");
        desk.clickTab("Clock switches");
        auto& table = desk.find<PointView>("groups");
        const QAbstractItemModelTester tester(table.model());
        const auto& week = desk.find<apb::WeekView>("week");
        EVENTUALLY_EQUAL(desk.find<QLabel>("nextSwitching").text(),
                         "Next switching: on at Sat 03-07 07:00:00");
        QCOMPARE(week.dayText(0) + " " + week.dayText(5) + " " + week.dayText(6),
                 "06:30–18:00 07:00–12:30 off all day");
        QVERIFY(!desk.cellOf(table, "B2.G0.date").flags().testFlag(Qt::ItemIsEditable));

        desk.typeMoment(table, "B2.G0.time", "080000");
        QCOMPARE(week.dayText(0), "08:00–18:00");
        desk.click("shiftGroups");
        desk.type("shiftSpan", "17h");
        desk.click("ok");
        QVERIFY(desk.bannerText("shiftProblem").startsWith("Group 0 would move to other days"));
        QTest::keyClick(&desk.find("shiftDialog"), Qt::Key_Escape);
        table.selectionModel()->select(QItemSelection(table.model()->index(2, 0), table.model()->index(3, 4)),
                                       QItemSelectionModel::ClearAndSelect);
        desk.click("shiftGroups");
        desk.type("shiftSpan", "12h");
        desk.click("ok");
        QCOMPARE(week.dayText(5) + " " + week.dayText(6), "19:00–24:00 00:00–00:30");

        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        QCOMPARE(groupBytes(desk, plc, 0), "01 13 24 01 01 08 00 00");
        QCOMPARE(groupBytes(desk, plc, 3), "00 11 24 01 01 00 30 00");

        desk.editCell(table, desk.cellOf(table, "B2.G2.mode"), "Yearly");
        desk.typeMoment(table, "B2.G2.date", "1224");
        QCOMPARE(plc.staged().back().text, "2024-12-24");
        desk.editCell(table, desk.cellOf(table, "B2.G2.mode"), "Fixed date");
        QVERIFY(desk.bannerText("switchWarnings").contains("2024-12-24 has passed"));
        QVERIFY(!desk.isShown("addGroup"));
        QCOMPARE(desk.brokenRules(plc), "");
    }

    void anAmbiguousModeIsSettledSideBySide() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated(test::typedApb());
        desk.atDevice<ApbSimulator>(plc, [](ApbSimulator& simulator) {
            simulator.groups(2).erase(simulator.groups(2).begin(), simulator.groups(2).begin() + 2);
            simulator.weekdayError = 3;
        });
        desk.clickTab("Clock switches");
        EVENTUALLY(desk.bannerText("switchWarnings").contains("weekday disagrees"));
        desk.click("settleCoding");
        const auto& candidates = desk.find<QTableWidget>("candidates");
        EVENTUALLY_EQUAL(candidates.rowCount(), 3);
        QCOMPARE(candidates.item(1, 1)->text() + " " + candidates.item(1, 2)->text(), "Saturday Sat–Sun");
        desk.click("answer.binary");
        desk.click("confirm");
        auto& table = desk.find<PointView>("groups");
        EVENTUALLY_EQUAL(desk.cellOf(table, "B2.G0.mode").data().toString(), "Sat–Sun");
        QVERIFY(!desk.isShown("modeQuestion"));
    }

    void anOutputIsForcedAndTheAddressChanged() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "apb"});
        desk.clickTab("Inputs and outputs");
        EVENTUALLY_EQUAL(desk.find<QLabel>("runState").text(), "Program running");
        auto& outputs = desk.find<PointView>("lamps.Q");
        const QAbstractItemModelTester tester(outputs.model());
        const QPersistentModelIndex lamp = desk.cellOf(outputs, "Q3");
        EVENTUALLY_EQUAL(lamp.data(apb::LampModel::kLitRole), QVariant(false));
        outputs.setCurrentIndex(lamp);
        desk.type("label.Q", "Drain", Qt::Key_Return);
        QCOMPARE(lamp.data().toString(), "Q3 Drain");
        desk.click("forceOn.Q");
        desk.writeReviewed();
        QCOMPARE(lamp.data(apb::LampModel::kLitRole), QVariant(true));

        desk.type("field.address", "9", Qt::Key_Return);
        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(true), "Written, and confirmed by reading back.");
        QCOMPARE(desk.plant.project().device(plc.id())->unit, 9);
        EVENTUALLY_EQUAL(lamp.data(apb::LampModel::kLitRole), QVariant(true));
        desk.atDevice<ApbSimulator>(plc, [](ApbSimulator& simulator) { simulator.setRunning(false); });
        EVENTUALLY_EQUAL(desk.find<QLabel>("runState").text(), "Program stopped");

        desk.plant.setReadOnly(true);
        QVERIFY(!desk.isShown("forceOn.Q") || !desk.find("forceOn.Q").isEnabled());
    }
};

PANELSIDE_TEST(ApbPanelsTest)
#include "apb_panels_test.moc"
