#include "ui/panels/generic/generic_features.h"

#include <QMenu>

#include "core/drivers/driver.h"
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

/// Such points are never polled.
void addReadOnceAction(Workspace& workspace, QMenu& menu, LiveDevice& device, Points points) {
    std::erase_if(points, [](const PointPtr& point) { return !point->clearsOnRead; });
    if (device.plant().isReadOnly() || points.empty()) {
        return;
    }
    const auto read = [&workspace, &device, points] {
        device.read(
            &device,
            [points](Driver& driver, const Progress&) -> Result<Readings> { return driver.read(points); },
            [&workspace, &device](const Result<Readings>& readings) {
                if (readings) {
                    device.takeReadings(*readings);
                } else {
                    workspace.report(readings.error());
                }
            });
    };
    menu.addAction(generic::RegisterBrowser::tr("Read once, which clears it"), &device, read)
        ->setObjectName("readOnce");
}

}  // namespace

void addGenericFeatures(Features& features) {
    features.panels.push_back({"registers", generic::RegisterBrowser::tr("Registers"),
                               [](Workspace& workspace, LiveDevice& device) {
                                   return new generic::RegisterBrowser(workspace, device);
                               }});
    features.pointActions.emplace_back(addForgetAction);
    features.pointActions.emplace_back(addReadOnceAction);
}

}  // namespace panelside
