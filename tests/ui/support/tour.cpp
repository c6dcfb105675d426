#include "tests/ui/support/tour.h"

#include <QDialog>
#include <QFileDialog>
#include <QTabWidget>
#include <set>

#include "ui/dialogs/question_dialog.h"
#include "ui/dialogs/review_dialog.h"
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
    QuestionDialog::ask(&desk.window, *desk.plant.devices().at(1), "segment-scale");
    visitDialog(desk, "question", settleMs, visit);

    QStringList commands = {"addDevice", "editDevice", "removeDevice"};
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
            visitDialog(desk, command, settleMs, visit);
        }
    }
}

}  // namespace panelside::test
