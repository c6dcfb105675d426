#include "ui/panels/dam/dam_features.h"

#include "ui/panels/dam/channel_panel.h"
#include "ui/panels/dam/eeprom_panel.h"
#include "ui/panels/dam/module_panel.h"
#include "ui/panels/features.h"

namespace panelside {

void addDamFeatures(Features& features) {
    features.panels.push_back(
        {"dam-channels", dam::ChannelPanel::tr("Channels"),
         [](Workspace& workspace, LiveDevice& device) { return new dam::ChannelPanel(workspace, device); }});
    features.panels.push_back(
        {"dam-module", dam::ModulePanel::tr("Watchdog and network"),
         [](Workspace& workspace, LiveDevice& device) { return new dam::ModulePanel(workspace, device); }});
    features.panels.push_back({"dam-eeprom", "EEPROM",
                               [](Workspace&, LiveDevice& device) { return new dam::EepromPanel(device); }});
}

}  // namespace panelside
