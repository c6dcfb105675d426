#include <QComboBox>
#include <QContextMenuEvent>
#include <QMessageBox>
#include <QSpinBox>

#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/text/shown_unit.h"

using namespace panelside;
using test::Desk;

/// A slip of the hand must change nothing unasked.
class SlipsTest : public QObject {
    Q_OBJECT

    static void turnWheel(QWidget& widget) {
        const QPointF middle = widget.rect().center();
        for (const int notch : {120, -120, -120}) {
            QWheelEvent wheel(middle, widget.mapToGlobal(middle), {}, {0, notch}, Qt::NoButton,
                              Qt::NoModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&widget, &wheel);
        }
    }

    static LiveDevice& addPlcWithDelay(Desk& desk) {
        return desk.addSimulated({.name = "Washer", .type = "apb", .tags = {{"B0", {{"type", "on-delay"}}}}});
    }

private slots:
    void theWheelChangesNoListAndNoNumber() {
        Desk desk;
        const DeviceConfig before = addPlcWithDelay(desk).config();
        desk.trigger("editDevice");
        for (const char* name : {"type", "unit"}) {
            turnWheel(desk.find(name));
            desk.find(name).setFocus();
            turnWheel(desk.find(name));
        }
        desk.click("ok");
        QVERIFY(!desk.isShown("confirmation") && desk.device("Washer").config() == before);
    }

    void aChangeOfTypeSaysWhatItRemoves() {
        Desk desk;
        addPlcWithDelay(desk);
        desk.trigger("editDevice");
        desk.choose("type", "p900x");
        QCOMPARE(desk.bannerText("typeLoss"),
                 "Changing the type removes:\n• Labels, blocks and variables: 1");
        desk.click("ok");
        desk.find<QMessageBox>("confirmation").reject();
        QCOMPARE(desk.device("Washer").config().tags.size(), 1U);
        desk.choose("type", "apb");
        QVERIFY(!desk.isShown("typeLoss"));
        desk.choose("type", "p900x");
        desk.click("ok");
        desk.click("confirm");
        EVENTUALLY_EQUAL(desk.device("Washer").config().type, "p900x");
    }

    void onlyADevicesOwnRowHasItsMenu() {
        Desk desk;
        desk.addSimulated({.name = "First", .type = "generic"});
        desk.addSimulated({.name = "Second", .type = "generic"});
        const auto& tree = desk.find<QAbstractItemView>("plant");
        const auto rightClick = [&](const QModelIndex& row) {
            const QPoint at = tree.visualRect(row).center();
            QContextMenuEvent event(QContextMenuEvent::Mouse, at, tree.viewport()->mapToGlobal(at));
            QApplication::sendEvent(tree.viewport(), &event);
            return QApplication::activePopupWidget();
        };
        const QModelIndex heading = tree.model()->index(0, 0);
        QWidget* linkMenu = rightClick(heading);
        QVERIFY(linkMenu != nullptr);
        QCOMPARE(linkMenu->actions().size(), 2);
        linkMenu->close();
        QWidget* menu = rightClick(tree.model()->index(0, 0, heading));
        QVERIFY(menu != nullptr);
        menu->hide();
        desk.trigger("removeDevice");
        QCOMPARE(desk.bannerText("undoNotice"), "Done: remove First.");
    }

    void runSaysThatTheEditedProgramIsNotWritten() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x", .settings = {{"segment-scale", "10"}}});
        VERIFY_OK(oven.stage("C2", "222"));
        desk.click("RAP.stop");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        desk.click("RAP.run");
        QVERIFY(desk.find<QMessageBox>("confirmation").text().contains("C2.\n\nRun would start the old"));
        desk.find<QMessageBox>("confirmation").reject();
        QVERIFY(!desk.isShown("review"));

        VERIFY_OK(oven.stage("SV", "55"));
        desk.click("AT.yes");
        QVERIFY(desk.find<QMessageBox>("confirmation").text().contains("not written yet: SV."));
        desk.click("confirm");
        EVENTUALLY(desk.isShown("review"));
    }

    void aBareNumberTakesTheUnitShown() {
        Desk desk;
        LiveDevice& plc = addPlcWithDelay(desk);
        desk.clickTab("Blocks");
        auto& table = desk.find<QAbstractItemView>("blocks");
        EVENTUALLY_EQUAL(desk.cellOf(table, "B0.P0").data().toString(), "12 s");
        for (const auto& [typed, shown] : {std::pair{"45", "45 s"},
                                           {"1,5", "1.5 s"},
                                           {"5m", "5 min"},
                                           {"2.5", "2 min 30 s"},
                                           {"4", "2 min 30 s"}}) {
            desk.editCell(table, desk.cellOf(table, "B0.P0"), typed);
            QCOMPARE(desk.cellOf(table, "B0.P0").data().toString(), QString("12 s → ") + shown);
        }
        QCOMPARE(desk.bannerText("editProblem"), "Give the unit too, such as 4 s or 4 min.");
        const PointPtr delay = plc.catalog().find("B0.P0").value();
        QCOMPARE(withShownUnit(*delay, "４５", "30 秒").value(), "45 秒");
        QCOMPARE(withShownUnit(*delay, "0", "").value(), "0");
        QVERIFY(!withShownUnit(*delay, "45", ""));
    }
};

PANELSIDE_TEST(SlipsTest)
#include "slips_test.moc"
