#include "ui/panels/alarms/alarms_page.h"

#include <QMenu>
#include <QTabWidget>

#include "ui/panels/alarms/alarm_dialog.h"
#include "ui/panels/alarms/alarm_log_tab.h"
#include "ui/panels/alarms/alarm_rules_tab.h"
#include "ui/panels/alarms/present_alarms_tab.h"
#include "ui/panels/features.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

void offerAlarm(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& points) {
    const auto found =
        std::ranges::find_if(points, [](const PointPtr& point) { return canCarryAlarm(*point); });
    QAction* action = menu.addAction(themedIcon("bell"), AlarmsPage::tr("Add an alarm…"));
    action->setObjectName("addAlarmOnPoint");
    action->setEnabled(found != points.end() && !workspace.plant().isReadOnly());
    if (found == points.end()) {
        return;
    }
    const bool isCoded = (*found)->type == ValueType::Bit || !(*found)->choices.empty();
    const AlarmKey key{device.id(), (*found)->name, isCoded ? AlarmKind::Code : AlarmKind::High};
    QObject::connect(action, &QAction::triggered, workspace.dialogParent(), [&workspace, key] {
        new AlarmDialog(workspace.plant().part<PlantAlarms>(), {.key = key}, {key.device},
                        workspace.dialogParent());
    });
}

}  // namespace

AlarmsPage::AlarmsPage(Plant& plant) {
    setObjectName("alarmsPage");
    auto& alarms = plant.part<PlantAlarms>();
    auto* tabs = named(new QTabWidget, "alarmTabs", tr("Alarms"));
    tabs->addTab(new PresentAlarmsTab(alarms), tr("Present"));
    tabs->addTab(new AlarmLogTab(alarms), tr("Log"));
    tabs->addTab(new AlarmRulesTab(alarms), tr("Settings"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(tr("Alarms"), 1.3));
    layout->addWidget(tabs, 1);
    layout->addWidget(makeHint(tr("These alarms inform, and switch nothing. They are no safety system.")));
    onVisibilityChange(this, [tabs](bool visible) {
        if (visible) {
            tabs->setCurrentIndex(0);
        }
    });
}

void addAlarmFeatures(Features& features) {
    features.pages.push_back({kAlarmsPageId, AlarmsPage::tr("Alarms"), "bell", 15,
                              [](Workspace& workspace) { return new AlarmsPage(workspace.plant()); }});
    features.pointActions.emplace_back(offerAlarm);
}

}  // namespace panelside
