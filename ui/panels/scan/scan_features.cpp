#include "ui/panels/scan/scan_features.h"

#include "ui/panels/features.h"
#include "ui/panels/scan/find_dialog.h"

namespace panelside {
namespace {

void findDevices(Workspace& workspace) {
    auto* dialog = new FindDialog(workspace.dialogParent(), workspace.plant());
    QObject::connect(dialog, &FindDialog::added, dialog, [&workspace](int id) { workspace.showDevice(id); });
    dialog->open();
}

}  // namespace

void addScanFeatures(Features& features) {
    features.commands.push_back(
        {.id = "findDevices",
         .menu = Command::Menu::Device,
         .title = FindDialog::tr("&Find devices…"),
         .icon = "search",
         .shortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_F,
         .onToolBar = true,
         .startPageHint = FindDialog::tr("Search a serial port or a range of network addresses."),
         .run = findDevices});
}

}  // namespace panelside
