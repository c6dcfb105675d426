#include "ui/panels/shifts/shift_features.h"

#include <QMenu>

#include "ui/panels/features.h"
#include "ui/panels/shifts/shift_report_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"

namespace panelside {
namespace {

void offerCounting(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& chosen) {
    Points points = chosen;
    std::erase_if(points, [](const PointPtr& point) { return !canCount(*point); });
    if (points.empty() || workspace.plant().isReadOnly()) {
        return;
    }
    auto& shifts = workspace.plant().part<PlantShifts>();
    QAction* action = menu.addAction(ShiftReportDialog::tr("Count in the shift report"));
    action->setObjectName("countInShiftReport");
    action->setCheckable(true);
    action->setChecked(std::ranges::all_of(points, [&](const PointPtr& point) {
        return shifts.counter({device.id(), point->name}) != nullptr;
    }));
    QObject::connect(action, &QAction::triggered, &device,
                     [&workspace, &shifts, &device, points](bool counted) {
                         if (const Status set = shifts.setCounted(device, points, counted); !set) {
                             workspace.report(set.error());
                         }
                     });
}

}  // namespace

void addShiftFeatures(Features& features) {
    features.commands.push_back(
        {.id = "shiftReport",
         .menu = Command::Menu::File,
         .title = ShiftReportDialog::tr("S&hift report…"),
         .icon = "shift-report",
         .allowedInOperatorMode = true,
         .onToolBar = true,
         .run = [](Workspace& workspace) {
             (new ShiftReportDialog(workspace.plant(), workspace.dialogParent()))->open();
         }});
    features.pointActions.emplace_back(offerCounting);
}

}  // namespace panelside
