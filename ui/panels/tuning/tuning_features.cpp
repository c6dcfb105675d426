#include "ui/panels/tuning/tuning_features.h"

#include "ui/panels/features.h"
#include "ui/panels/tuning/loop_dialogs.h"
#include "ui/panels/tuning/tuning_panel.h"
#include "ui/session/live_device.h"

namespace panelside {

void addTuningFeatures(Features& features) {
    features.panels.push_back({kTuningPanelId, TuningPanel::tr("Tuning"),
                               [](Workspace&, LiveDevice& device) { return new TuningPanel(device); }});
    features.commands.push_back({.id = "controlLoop",
                                 .menu = Command::Menu::Device,
                                 .title = TuningPanel::tr("C&ontrol loop…"),
                                 .needsDevice = true,
                                 .run = [](Workspace& workspace) {
                                     LiveDevice& device = *workspace.currentDevice();
                                     LoopDialogs::namePoints(workspace.dialogParent(), device,
                                                             [&workspace, id = device.id()] {
                                                                 workspace.showDevice(id, kTuningPanelId);
                                                             });
                                 }});
}

}  // namespace panelside
