#include "ui/panels/links/link_features.h"

#include <QMenu>

#include "ui/panels/features.h"
#include "ui/panels/links/duplicate_dialog.h"
#include "ui/panels/links/link_dialog.h"
#include "ui/session/links/link_switch.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/style/icons.h"
#include "ui/text/device_names.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

void openLinkDialog(Workspace& workspace, int linkId) {
    (new LinkDialog(workspace.dialogParent(), workspace.plant(), linkId))->open();
}

void toggleLink(Workspace& workspace, int linkId) {
    LinkSwitch& links = workspace.plant().part<LinkSwitch>();
    const bool connects = links.isDisconnected(linkId);
    if (const Status untested = connects ? Status() : checkNoStepTestOn(workspace.plant(), linkId);
        !untested) {
        workspace.report(untested.error());
        return;
    }
    QStringList fed;
    for (const LiveDevice* device : workspace.plant().devicesOn(linkId)) {
        const auto& settings = device->config().settings;
        if (const auto feed = settings.find("feed"); feed != settings.end() && feed->second == "on") {
            fed += device->name();
        }
    }
    const auto toggle = [&links, linkId, connects] { links.setConnected(linkId, connects); };
    if (connects || fed.isEmpty()) {
        toggle();
        return;
    }
    askToConfirm(
        workspace.dialogParent(),
        LinkDialog::tr(
            "Panelside feeds the watchdog of %1. Once disconnected, the outputs may go to their safe values.")
            .arg(DeviceNames::few(fed)),
        LinkDialog::tr("&Disconnect"), toggle);
}

}  // namespace

void addLinkFeatures(Features& features) {
    const auto add = [&](const char* id, const QString& title, const char* icon,
                         const std::function<void(Workspace&, const DeviceConfig&)>& run) {
        features.commands.push_back(
            {.id = id,
             .menu = Command::Menu::Device,
             .title = title,
             .icon = icon,
             .needsDevice = true,
             .run = [run](Workspace& workspace) { run(workspace, workspace.currentDevice()->config()); }});
    };
    add("duplicateDevice", LinkDialog::tr("D&uplicate device…"), "duplicate",
        [](Workspace& workspace, const DeviceConfig& device) {
            (new DuplicateDialog(workspace.dialogParent(), workspace.plant(), device.id))->open();
        });
    add("editLink", LinkDialog::tr("Edit &link…"), "serial",
        [](Workspace& workspace, const DeviceConfig& device) { openLinkDialog(workspace, device.linkId); });
    add("toggleLink", LinkDialog::tr("Disconnect or connect lin&k"), "unplug",
        [](Workspace& workspace, const DeviceConfig& device) { toggleLink(workspace, device.linkId); });
}

void addLinkActions(QMenu& menu, Workspace& workspace, int linkId) {
    const bool connects = workspace.plant().part<LinkSwitch>().isDisconnected(linkId);
    menu.addAction(themedIcon("edit"), LinkDialog::tr("Edit &link…"), &menu,
                   [&workspace, linkId] { openLinkDialog(workspace, linkId); })
        ->setObjectName("link.edit");
    menu.addAction(themedIcon(connects ? "play" : "unplug"),
                   connects ? LinkDialog::tr("&Connect") : LinkDialog::tr("&Disconnect"), &menu,
                   [&workspace, linkId] { toggleLink(workspace, linkId); })
        ->setObjectName("link.toggle");
}

}  // namespace panelside
