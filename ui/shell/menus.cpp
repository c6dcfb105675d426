#include "ui/shell/menus.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDir>
#include <QMessageBox>
#include <QToolBar>

#include "core/devices/device_type.h"
#include "ui/panels/editor/editor_features.h"
#include "ui/panels/help/help_window.h"
#include "ui/panels/support/support_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/shell/preferences.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

/// Getting devices, the one that is showing, its link, and backups. Any other command stays on top.
void groupDeviceCommands(QMenu& menu) {
    const QList<QStringList> groups = {
        {"addDevice", "findDevices", "importList", "duplicateDevice"},
        {"editDevice", "editPoints", "mainValues", "controlLoop", "preparedValues", "removeDevice"},
        {"editLink", "toggleLink", "diagnoseDevice"},
        {"backUp", "compare", "comparePlant"}};
    for (const QStringList& group : groups) {
        QAction* line = menu.addSeparator();
        line->setVisible(false);
        for (const QString& id : group) {
            if (auto* action = menu.findChild<QAction*>(id)) {
                menu.addAction(action);
                line->setVisible(line->isVisible() || action->isVisible());
            }
        }
    }
}

bool hasSomethingToActOn(const Command& command, Workspace& workspace) {
    if (command.needsDevice) {
        return workspace.currentDevice() != nullptr;
    }
    return !workspace.plant().devices().empty() ||
           !QStringList{"backUp", "comparePlant", "setClocks", "shiftReport"}.contains(command.id);
}

}  // namespace

Menus::Menus(Workspace& workspace, const std::vector<Command>& commands, QToolBar* toolBar)
    : workspace_(workspace) {
    menus_[Command::Menu::File] = addMenu(tr("&File"));
    menus_[Command::Menu::Device] = addMenu(tr("&Device"));
    menus_[Command::Menu::Tools] = addMenu(tr("&Tools"));
    menus_[Command::Menu::View] = addMenu(tr("&View"));
    for (const Command& command : commands) {
        addCommand(command);
    }
    groupDeviceCommands(*menus_[Command::Menu::Device]);
    addRecentProjects();
    addPreferences();
    menus_[Command::Menu::File]->addSeparator();
    menus_[Command::Menu::File]
        ->addAction(tr("&Quit"), QKeySequence::Quit, this, [this] { window()->close(); })
        ->setObjectName("quit");
    QMenu* help = addMenu(tr("&Help"));
    addGuideAction(*help, workspace);
    addSupportAction(*help, workspace);
    help->addAction(tr("&About Panelside"), this, &Menus::showAbout)->setObjectName("about");

    for (const auto& [id, menu] : menus_) {
        menu->menuAction()->setVisible(!menu->isEmpty());
        for (const auto& [action, command] : actions_) {
            if (command.menu == id && command.onToolBar && action->isVisible()) {
                toolBar->addAction(action);
            }
        }
        if (!toolBar->actions().isEmpty() && !toolBar->actions().last()->isSeparator()) {
            toolBar->addSeparator();
        }
    }
    toolBar->removeAction(toolBar->actions().last());
}

void Menus::addCommand(const Command& command) {
    QAction* action = menus_[command.menu]->addAction(
        command.icon.isEmpty() ? QIcon() : themedIcon(command.icon), command.title);
    action->setObjectName(command.id);
    action->setShortcut(command.shortcut);
    action->setVisible(workspace_.plant().isReadOnly() ? command.allowedInOperatorMode
                                                       : !command.onlyInOperatorMode);
    action->setIconText(withoutMnemonic(command.title).remove("…"));
    connect(action, &QAction::triggered, this, [this, run = command.run] { run(workspace_); });
    actions_.emplace_back(action, command);
}

void Menus::enableActions() {
    for (const auto& [action, command] : actions_) {
        const bool isAllowed = command.allowedInOperatorMode || !workspace_.plant().isReadOnly();
        action->setEnabled(isAllowed && hasSomethingToActOn(command, workspace_));
        if (command.id == "editPoints") {
            const LiveDevice* device = workspace_.currentDevice();
            action->setVisible(device != nullptr && hasEditablePoints(*device));
        } else if (command.id == "controlLoop") {
            const LiveDevice* device = workspace_.currentDevice();
            action->setVisible(isAllowed && device != nullptr &&
                               codeFor(device->config()).loops == Loops::Possible);
        }
    }
}

void Menus::addRecentProjects() {
    QMenu* file = menus_[Command::Menu::File];
    auto* recent = new QMenu(tr("Open &recent"), file);
    file->insertMenu(findChild<QAction*>("openDemo"), recent);
    file->insertSeparator(findChild<QAction*>("saveProject"));
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : preferences::recentProjects()) {
            recent->addAction(QDir::toNativeSeparators(path).replace("&", "&&"), this,
                              [this, path] { emit projectChosen(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
}

void Menus::addChoices(const QString& title, const QString& name, const QStringList& choices, int current,
                       const std::function<void(int)>& choose) {
    QMenu* menu = menus_[Command::Menu::View]->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < choices.size(); ++i) {
        QAction* action = menu->addAction(choices[i], this, [this, choose, i] {
            choose(i);
            emit preferencesChanged();
        });
        action->setObjectName(name + "." + QString::number(i));
        action->setCheckable(true);
        action->setChecked(i == current);
        group->addAction(action);
    }
}

void Menus::addPreferences() {
    // In both languages, so that it can be found from the wrong one.
    addChoices("&Language / 语言", "language", {tr("As the system"), "English", "简体中文"},
               static_cast<int>(preferences::language()),
               [](int choice) { preferences::setLanguage(static_cast<Language>(choice)); });
    addChoices(tr("&Theme"), "theme", {tr("As the system"), tr("Light"), tr("Dark")},
               static_cast<int>(preferences::theme()),
               [](int choice) { preferences::setTheme(static_cast<preferences::Theme>(choice)); });
}

void Menus::showAbout() {
    const QStringList lines = {
        "Panelside " + QCoreApplication::applicationVersion(),
        tr("Commissioning tool for Modbus equipment. It is tested against the manuals and simulators; nothing was tried on real hardware."),
        tr("Free software under the GNU GPL, version 3 or later, with no warranty. Built with Qt and QCustomPlot.")};
    QMessageBox::about(window(), tr("About Panelside"), lines.join("\n\n"));
}

}  // namespace panelside
