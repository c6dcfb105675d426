#include "ui/panels/diagnose/diagnose_features.h"

#include <QPushButton>

#include "core/listen/errors.h"
#include "core/listen/survey.h"
#include "ui/panels/diagnose/diagnose_dialog.h"
#include "ui/panels/features.h"
#include "ui/session/links/link_switch.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/widgets/banner.h"

namespace panelside {
namespace {

void openDiagnosis(Workspace& workspace, LiveDevice& device) {
    (new DiagnoseDialog(workspace.dialogParent(), device))->open();
}

void setLinkFlag(Workspace& workspace, const LiveDevice& device, bool LinkConfig::*flag, bool value) {
    LinkConfig link = device.link();
    link.*flag = value;
    if (const auto stored = workspace.plant().putDevice(device.config(), link); !stored) {
        workspace.report(stored.error());
    }
}

}  // namespace

void addDiagnoseFeatures(Features& features) {
    features.commands.push_back(
        {.id = "diagnoseDevice",
         .menu = Command::Menu::Device,
         .title = DiagnoseDialog::tr("Dia&gnose…"),
         .icon = "question",
         .needsDevice = true,
         .run = [](Workspace& workspace) { openDiagnosis(workspace, *workspace.currentDevice()); }});
}

void addRemedies(Banner& fault, Workspace& workspace, LiveDevice& device) {
    QPushButton* retry = fault.addButton("retryNow", DiagnoseDialog::tr("Try now"),
                                         [&device] { device.plant().links().retryNow(); });
    QPushButton* diagnose = fault.addButton("diagnose", DiagnoseDialog::tr("Diagnose…"),
                                            [&workspace, &device] { openDiagnosis(workspace, device); });
    QPushButton* listen = fault.addButton(
        "listenInstead", DiagnoseDialog::tr("Listen only"),
        [&workspace, &device] { setLinkFlag(workspace, device, &LinkConfig::listenOnly, true); });
    QPushButton* send = fault.addButton(
        "sendAnyway", DiagnoseDialog::tr("Send anyway"),
        [&workspace, &device] { setLinkFlag(workspace, device, &LinkConfig::listenFirst, false); });
    QPushButton* reconnect = fault.addButton("connectLink", DiagnoseDialog::tr("Connect"), [&device] {
        device.plant().part<LinkSwitch>().setConnected(device.config().linkId, true);
    });
    const auto follow = [retry, diagnose, listen, send, reconnect, &device] {
        const auto& error = device.status().error;
        const bool isDisconnected = device.plant().part<LinkSwitch>().isDisconnected(device.config().linkId);
        reconnect->setVisible(isDisconnected);
        const bool isOffered =
            error && !isDisconnected && !device.plant().isReadOnly() && !device.link().simulated;
        const bool isBusy = isOffered && listening::isLineBusy(*error);
        retry->setVisible(!isBusy && !isDisconnected && !device.link().listenOnly);
        listen->setVisible(isBusy);
        send->setVisible(isBusy);
        // By listening, only the line's settings can be found.
        diagnose->setVisible(isOffered && !isBusy &&
                             (!device.link().listenOnly || error->is(errc::kOnlyNoise)));
    };
    QObject::connect(&device, &LiveDevice::statusChanged, &fault, follow);
    follow();
}

}  // namespace panelside
