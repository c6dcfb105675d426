#include "ui/panels/apb/apb_features.h"

#include "ui/panels/apb/blocks_panel.h"
#include "ui/panels/apb/io_panels.h"
#include "ui/panels/apb/switches_panel.h"
#include "ui/panels/features.h"

namespace panelside {

void addApbFeatures(Features& features) {
    using namespace apb;
    features.panels.insert(
        features.panels.end(),
        {{"apb-blocks", BlocksPanel::tr("Blocks"),
          [](Workspace& workspace, LiveDevice& device) { return new BlocksPanel(workspace, device); }},
         {"apb-switches", BlocksPanel::tr("Clock switches"),
          [](Workspace& workspace, LiveDevice& device) { return new SwitchesPanel(workspace, device); }},
         {"apb-io", BlocksPanel::tr("Inputs and outputs"), makeIoPanel},
         {"apb-flags", BlocksPanel::tr("Flags M"), makeFlagsPanel},
         {"apb-registers", BlocksPanel::tr("Registers"), makeRegistersPanel}});
}

}  // namespace panelside
