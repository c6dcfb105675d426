#include "ui/panels/generic/generic_features.h"

#include <QMenu>

#include "ui/panels/features.h"
#include "ui/panels/generic/register_browser.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {
namespace {

void addForgetAction(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& points) {
    const auto isKept = [&](const PointPtr& point) {
        return point->isRaw && device.config().tags.contains(point->name);
    };
    if (device.plant().isReadOnly() || std::ranges::none_of(points, isKept)) {
        return;
    }
    QAction* action = menu.addAction(
        generic::RegisterBrowser::tr("Remove from Parameters"), &device, [&workspace, &device, points] {
            DeviceConfig config = device.config();
            for (const PointPtr& point : points) {
                if (point->isRaw) {
                    config.tags.erase(point->name);
                }
            }
            if (const auto stored = device.setConfig(std::move(config)); !stored) {
                workspace.report(stored.error());
            }
        });
    action->setObjectName("forgetPoint");
}

}  // namespace

void addGenericFeatures(Features& features) {
    features.panels.push_back({"registers", generic::RegisterBrowser::tr("Registers"),
                               [](Workspace& workspace, LiveDevice& device) {
                                   return new generic::RegisterBrowser(workspace, device);
                               }});
    features.pointActions.emplace_back(addForgetAction);
}

}  // namespace panelside
