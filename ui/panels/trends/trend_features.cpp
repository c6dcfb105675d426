#include "ui/panels/trends/trend_features.h"

#include <QMenu>

#include "ui/panels/features.h"
#include "ui/panels/runs/runs_page.h"
#include "ui/panels/trends/pen_dialog.h"
#include "ui/panels/trends/trends_page.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/style/icons.h"

namespace panelside {
namespace {

/// The Trends page shows a problem for as long as it lasts. From any other page it is reported once.
void reportRecordingProblems(Workspace& workspace) {
    Recorder& recorder = workspace.plant().part<Recorder>();
    QObject::connect(&recorder, &Recorder::stored, workspace.dialogParent(),
                     [&workspace, &recorder, reported = false]() mutable {
                         const std::optional<Error> problem = recorder.file().problem();
                         if (!problem) {
                             reported = false;
                             return;
                         }
                         const auto* page = workspace.dialogParent()->findChild<TrendsPage*>();
                         if ((page == nullptr || !page->isVisible()) && !std::exchange(reported, true)) {
                             workspace.report(*problem);
                         }
                     });
}

void offerTrend(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& points) {
    std::vector<std::string> names;
    for (const PointPtr& point : points) {
        if (isTrendable(*point)) {
            names.push_back(point->name);
        }
    }
    QAction* action = menu.addAction(themedIcon("trend"), TrendsPage::tr("Add to trend…"));
    action->setObjectName("addToTrend");
    action->setEnabled(!names.empty() && !workspace.plant().isReadOnly());
    QObject::connect(
        action, &QAction::triggered, workspace.dialogParent(), [&workspace, id = device.id(), names] {
            auto* dialog =
                new PenDialog(workspace.plant().part<TrendView>(), id, names, workspace.dialogParent());
            QObject::connect(dialog, &QDialog::accepted, dialog,
                             [&workspace] { workspace.showPage(kTrendsPageId); });
        });
}

QWidget* makeTrendsPage(Workspace& workspace) {
    auto* page = new TrendsPage(workspace.plant());
    QObject::connect(page, &TrendsPage::runAdded, page, [&workspace](int number) {
        if (auto* runs = qobject_cast<RunsPage*>(workspace.showPage(kRunsPageId))) {
            runs->select(number);
        }
    });
    return page;
}

}  // namespace

void addTrendFeatures(Features& features) {
    features.pages.push_back({kTrendsPageId, TrendsPage::tr("Trends"), "trend", 10, makeTrendsPage});
    features.pointActions.emplace_back(offerTrend);
    features.starters.emplace_back(reportRecordingProblems);
}

}  // namespace panelside
