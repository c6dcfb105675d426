#include "ui/shell/shell_commands.h"

#include "ui/dialogs/device_dialog.h"
#include "ui/panels/prepared/prepared_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/shell/project_files.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

class ShellCommands {
    Q_DECLARE_TR_FUNCTIONS(ShellCommands)

public:
    static std::vector<Command> forProject(ProjectFiles& files) {
        constexpr auto file = Command::Menu::File;
        return {
            {.id = "newProject",
             .menu = file,
             .title = tr("&New project"),
             .shortcut = QKeySequence::New,
             .run = [&files](Workspace&) { files.startNew(); }},
            {.id = "openProject",
             .menu = file,
             .title = tr("&Open project…"),
             .icon = "open",
             .shortcut = QKeySequence::Open,
             .allowedInOperatorMode = true,
             .onToolBar = true,
             .startPageHint = tr("A project keeps a site's devices, labels and trends."),
             .run = [&files](Workspace&) { files.askAndOpen(); }},
            {.id = "openDemo",
             .menu = file,
             .title = tr("Open &demo plant"),
             .icon = "demo",
             .startPageHint = tr("Simulated devices, to try everything without hardware."),
             .run = [&files](Workspace&) { files.openDemo(); }},
            {.id = "saveProject",
             .menu = file,
             .title = tr("&Save project"),
             .icon = "save",
             .shortcut = QKeySequence::Save,
             .onToolBar = true,
             .run = [&files](Workspace&) { files.save(); }},
            {.id = "saveProjectAs",
             .menu = file,
             .title = tr("Save project &as…"),
             .shortcut = QKeySequence::SaveAs,
             .run = [&files](Workspace&) { files.saveAs(); }},
        };
    }

    static std::vector<Command> forDevices() {
        constexpr auto device = Command::Menu::Device;
        return {
            {.id = "addDevice",
             .menu = device,
             .title = tr("&Add device…"),
             .icon = "add",
             .shortcut = Qt::CTRL | Qt::Key_D,
             .onToolBar = true,
             .startPageHint = tr("You know its type, and its port or address."),
             .run = addDevice},
            {.id = "editDevice",
             .menu = device,
             .title = tr("&Edit device…"),
             .icon = "edit",
             .shortcut = Qt::CTRL | Qt::Key_E,
             .needsDevice = true,
             .onToolBar = true,
             .run = editDevice},
            {.id = "removeDevice",
             .menu = device,
             .title = tr("Re&move device"),
             .icon = "remove",
             .needsDevice = true,
             .run = removeDevice},
            {.id = "preparedValues",
             .menu = device,
             .title = tr("Prepared &values…"),
             .needsDevice = true,
             .run = showPrepared},
        };
    }

private:
    static void showWhenStored(Workspace& workspace, DeviceDialog* dialog) {
        QObject::connect(dialog, &DeviceDialog::stored, dialog,
                         [&workspace](int id) { workspace.showDevice(id); });
    }

    static void addDevice(Workspace& workspace) {
        showWhenStored(workspace, DeviceDialog::add(workspace.dialogParent(), workspace.plant()));
    }

    static void editDevice(Workspace& workspace) {
        showWhenStored(workspace, DeviceDialog::edit(workspace.dialogParent(), workspace.plant(),
                                                     workspace.currentDevice()->id()));
    }

    static void showPrepared(Workspace& workspace) {
        new PreparedDialog(workspace.dialogParent(), *workspace.currentDevice());
    }

    static void removeDevice(Workspace& workspace) {
        const int id = workspace.currentDevice()->id();
        const auto remove = [&workspace, id] { removeUnlessTested(workspace, id); };
        if (const QString question = leftInManualQuestion(workspace.plant(), {id}); question.isEmpty()) {
            remove();
        } else {
            askToConfirm(workspace.dialogParent(), question, tr("Remove it anyway"), remove);
        }
    }

    static void removeUnlessTested(Workspace& workspace, int id) {
        const LiveDevice* device = workspace.plant().device(id);
        if (device == nullptr) {
            return;
        }
        if (const Status untested = checkNoStepTestOn(workspace.plant(), device->config().linkId); untested) {
            workspace.plant().removeDevice(id);
        } else {
            workspace.report(untested.error());
        }
    }
};

}  // namespace

std::vector<Command> shellCommands(ProjectFiles& files) {
    std::vector<Command> commands = ShellCommands::forProject(files);
    const std::vector<Command> devices = ShellCommands::forDevices();
    commands.insert(commands.end(), devices.begin(), devices.end());
    return commands;
}

}  // namespace panelside
