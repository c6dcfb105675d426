#include "ui/panels/editor/editor_features.h"

#include <QMenu>
#include <QPointer>

#include "core/drivers/errors.h"
#include "ui/panels/editor/point_editor.h"
#include "ui/panels/features.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/widgets/long_job.h"

namespace panelside {
namespace {

void addEditPointsAction(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& points) {
    if (hasEditablePoints(device) &&
        std::ranges::any_of(points, [](const PointPtr& point) { return !point->isRaw; })) {
        menu.addAction(editor::PointEditor::tr("Edit name, scale, address…"), &device,
                       [&workspace, &device, points] { editPoints(workspace, device, points); })
            ->setObjectName("editThesePoints");
    }
}

}  // namespace

bool hasEditablePoints(const LiveDevice& device) {
    return editor::PointDraft::canEdit(device.config()) && !device.plant().isReadOnly();
}

void editPoints(Workspace& workspace, LiveDevice& device, const Points& selected) {
    NameIndex<bool> names;
    for (const PointPtr& point : selected) {
        names[point->flagOf.empty() ? point->name : point->flagOf] = true;
    }
    const CatalogPtr catalog = device.sharedCatalog();
    runJob(
        workspace.dialogParent(), hasEditablePoints(device) && catalog->points().size() >= kLongList,
        editor::PointEditor::tr("Preparing the points…"),
        [catalog] { return editor::PointDraft::of(*catalog); },
        [&workspace, device = QPointer(&device), names](Result<editor::PointDraft> draft) {
            if (!device) {
                return;
            }
            if (device->plant().isReadOnly() || !draft) {
                workspace.report(device->plant().isReadOnly() ? Error(errc::kReadOnlyMode) : draft.error());
                return;
            }
            auto* dialog = new editor::PointEditor(workspace.dialogParent(), *device, std::move(*draft));
            dialog->open();
            dialog->selectPoints([&](std::size_t, const Point& point) { return names.contains(point.name); });
        });
}

void addEditorFeatures(Features& features) {
    features.commands.push_back(
        {.id = "editPoints",
         .menu = Command::Menu::Device,
         .title = editor::PointEditor::tr("Edit &points…"),
         .icon = "edit",
         .needsDevice = true,
         .run = [](Workspace& workspace) { editPoints(workspace, *workspace.currentDevice()); }});
    features.pointActions.emplace_back(addEditPointsAction);
}

}  // namespace panelside
