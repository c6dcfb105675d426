#include "ui/panels/r6/r6_features.h"

#include "ui/panels/features.h"
#include "ui/panels/r6/counter_panel.h"
#include "ui/panels/r6/status_panel.h"

namespace panelside {

void addR6Features(Features& features) {
    features.panels.push_back(
        {"r6-counters", r6::CounterPanel::tr("Counters"),
         [](Workspace& workspace, LiveDevice& device) { return new r6::CounterPanel(workspace, device); }});
    features.panels.push_back(
        {"r6-status", r6::StatusPanel::tr("Status"),
         [](Workspace& workspace, LiveDevice& device) { return new r6::StatusPanel(workspace, device); }});
}

}  // namespace panelside
