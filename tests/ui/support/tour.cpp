#include "tests/ui/support/tour.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QDialog>
#include <QFileDialog>
#include <QTabWidget>
#include <set>

#include "core/scan/errors.h"
#include "tests/support/listed_rig.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/panels/editor/editor_dialogs.h"
#include "ui/panels/trends/pen_dialog.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/language.h"

namespace panelside::test {
namespace {

void visitDialog(Desk& desk, const QString& name, int settleMs, const Visitor& visit) {
    QTest::qWait(settleMs);
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        return;
    }
    if (qobject_cast<QFileDialog*>(dialog) == nullptr) {
        visit(name, *dialog);
    }
    auto* tabs = dialog->findChild<QTabWidget*>();
    for (int i = 1; tabs != nullptr && i < tabs->count(); ++i) {
        tabs->setCurrentIndex(i);
        QCoreApplication::processEvents();
        visit(name + "-" + QString::number(i), *dialog);
    }
    dialog->reject();
    desk.window.activateWindow();
    QCoreApplication::processEvents();
}

void visitImportQuestions(Desk& desk, int settleMs, const Visitor& visit) {
    desk.trigger("importList");
    QGuiApplication::clipboard()->setText(
        "名称,地址,数据类型,增益,单位\nU1,100,U16,10,V\nT1,101,I16,100,°C\n");
    desk.click("pasteList");
    desk.find<QAbstractButton>("readDevice").click();
    desk.find("placeTabs");
    visitDialog(desk, "importPlace", settleMs, visit);
    visitDialog(desk, "importQuestions", settleMs, visit);
}

void visitPointEditor(Desk& desk, int settleMs, const Visitor& visit) {
    DeviceConfig device =
        listedDevice(R"({"name": "T1", "address": 0, "scale": 0.1, "offset": -100, "unit": "°C",
        "min": 0, "max": 50}, {"name": "S1", "address": 1, "flags": [{"bit": 0, "key": "K1"}]})");
    device.name = "E1";
    desk.addSimulated(device);
    desk.click("openPointEditor");
    QWidget* dialog = desk.find("draftPoints").window();
    for (const char* button : {"addPoints", "saveAsType"}) {
        desk.click(button);
        visitDialog(desk, button, settleMs, visit);
    }
    const OwnProfile newer =
        listedDevice(R"({"name": "T1", "address": 4}, {"name": "T2", "address": 5})").profile;
    editor::reviewNewerList(dialog, *dialog->findChild<editor::PointEditing*>(), newer, {});
    visitDialog(desk, "newerList", settleMs, visit);
    visitDialog(desk, "pointEditor", settleMs, visit);
}

/// Points whose names are Panelside's own, and a rule between two points.
void visitReviewsOfMadeUpNames(Desk& desk, int settleMs, const Visitor& visit) {
    std::map<std::string, std::vector<Edit>> edits = {
        {"p900x", {{"T1", "5"}}},
        {"dam", {{"watchdog.timeout", "5000"}, {"DO1.safe", "on"}}},
        {"r6", {{"counter.2.current", "1"}}},
        {"apb", {{"B5.P0", "1"}}},
        {"slimline", {{"MX100.65:BYTE", "1"}}}};
    for (LiveDevice* device : desk.plant.devices()) {
        if (const auto own = edits.extract(device->config().type)) {
            ReviewDialog::review(&desk.window, *device, own.mapped());
            visitDialog(desk, "review-" + qs(own.key()), 2 * settleMs, visit);
        }
    }
}

void visitAlarms(Desk& desk, int settleMs, const Visitor& visit) {
    desk.window.showPage("alarms");
    for (const int tab : {1, 2}) {
        desk.find<QTabWidget>("alarmTabs").setCurrentIndex(tab);
        QTest::qWait(settleMs);
        visit(QString("alarms-%1").arg(tab), desk.window);
    }
    desk.click("addAlarm");
    visitDialog(desk, "addAlarm", settleMs, visit);
}

void visitTuning(Desk& desk, const LiveDevice& oven, int settleMs, const Visitor& visit) {
    desk.window.showDevice(oven.id(), "tuning");
    for (const char* button : {"startStepTest", "fitHistory", "termUnits"}) {
        desk.click(button);
        visitDialog(desk, button, settleMs, visit);
    }
}

void visitGuide(Desk& desk, int settleMs, const Visitor& visit) {
    desk.trigger("guide");
    auto* guide = desk.window.findChild<QDialog*>("help");
    QVERIFY(guide != nullptr);
    QTest::qWait(settleMs);
    visit("guide", *guide);
    guide->close();
    desk.window.activateWindow();
    QCoreApplication::processEvents();
}

}  // namespace

void tour(Desk& desk, int settleMs, const Visitor& visit) {
    visit("start", desk.window);
    desk.click("start.openDemo");
    std::set<std::string> types;
    for (const LiveDevice* device : desk.plant.devices()) {
        if (!types.insert(device->config().type).second) {
            continue;
        }
        for (const std::string& panel : device->catalog().profile().panels) {
            desk.window.showDevice(device->id(), qs(panel));
            QTest::qWait(settleMs);
            visit(qs(device->config().type + "-" + panel), desk.window);
        }
    }
    const Features features = collectFeatures();
    for (const PageEntry& page : features.pages) {
        desk.window.showPage(page.id);
        QTest::qWait(settleMs);
        visit(page.id, desk.window);
    }

    LiveDevice& oven = *desk.plant.devices().front();
    desk.window.showDevice(oven.id(), "faceplate");
    ReviewDialog::review(&desk.window, oven, {{"SV", "120"}, {"P1", "25"}, {"MV", "40"}});
    desk.find("consent");
    visitDialog(desk, "review", settleMs, visit);
    visitReviewsOfMadeUpNames(desk, settleMs, visit);
    desk.window.showDevice(oven.id(), "faceplate");
    QuestionDialog::ask(&desk.window, *desk.plant.devices().at(1), "segment-scale");
    visitDialog(desk, "question", settleMs, visit);

    new PenDialog(desk.plant.part<TrendView>(), oven.id(), {"PV1"}, &desk.window);
    visitDialog(desk, "pen", settleMs, visit);

    DeviceStatus doubted = oven.status();
    doubted.mismatch = Error(errc::kLooksUnknown, {{"type", "P900X"}})
                           .because(Error(errc::kOddValue, {{"point", "AM"}, {"value", 1896}}));
    const DeviceStatus trusted = oven.status();
    oven.takeStatus(doubted);
    QTest::qWait(settleMs);
    visit("wrong-type", desk.window);
    oven.takeStatus(trusted);

    visitImportQuestions(desk, settleMs, visit);
    QStringList commands = {"addDevice", "editDevice", "preparedValues", "supportFile"};
    for (const Command& command : features.commands) {
        // That one hands over to the desktop's file manager.
        if (command.id != "openProfileFolder") {
            commands += command.id;
        }
    }
    for (const QString& command : commands) {
        desk.window.showDevice(oven.id());
        if (const auto* action = desk.window.findChild<QAction*>(command);
            action->isVisible() && action->isEnabled()) {
            desk.trigger(command);
            if (command == "setClocks") {
                desk.find("confirmation");
            } else if (command == "shiftReport") {
                desk.click("setShifts");
                visitDialog(desk, "shifts", settleMs, visit);
            }
            visitDialog(desk, command, settleMs, visit);
            if (command == "toggleLink") {
                visit("disconnected", desk.window);
                desk.click("connectLink");
            }
        }
    }
    visitTuning(desk, oven, settleMs, visit);
    visitGuide(desk, settleMs, visit);
    visitAlarms(desk, settleMs, visit);
    visitPointEditor(desk, settleMs, visit);
}

}  // namespace panelside::test
