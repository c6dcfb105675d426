#include "ui/panels/overview/overview_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>

#include "core/project/device_rows.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/panels/trends/live_trend.h"
#include "ui/panels/trends/trend_features.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/overview/plant_overview.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/display.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

std::vector<int> devicesOfSameProfile(const LiveDevice& device) {
    std::vector<int> ids{device.id()};
    for (const DeviceConfig& other : othersOfProfile(device.plant().project(), device.config())) {
        ids.push_back(other.id);
    }
    return ids;
}

}  // namespace

void OverviewDialogs::showTrend(Workspace& workspace, int device) {
    const auto page = workspace.plant().part<PlantOverview>().trendPageOf(device);
    if (!page) {
        showRecent(workspace, device);
        return;
    }
    auto& view = workspace.plant().part<TrendView>();
    view.showPage(*page);
    if (!view.isLive()) {
        view.setLive(true);
    }
    workspace.showPage(kTrendsPageId);
}

void OverviewDialogs::showRecent(Workspace& workspace, int device) {
    auto& overview = workspace.plant().part<PlantOverview>();
    const LiveDevice& live = *workspace.plant().device(device);
    if (overview.valuesOf(device).empty()) {
        workspace.showDevice(device);
        return;
    }
    auto* dialog = new QDialog(workspace.dialogParent());
    dialog->setObjectName("recentTrend");
    dialog->setWindowTitle(live.name());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* trend = new LiveTrend;
    const QString firstUnit = qs(overview.valuesOf(device).front().point->unit);
    for (const auto& value : overview.valuesOf(device)) {
        const QString unit = qs(value.point->unit);
        const QString name =
            value.point->label.empty() ? Display::name(*value.point) : localized(value.point->label);
        const int pen = trend->addPen(name, unit, unit != firstUnit, scaleFor(*value.point));
        for (const Sample& sample : value.recent) {
            trend->append(pen, sample.time, sample.value);
        }
        QObject::connect(&live, &LiveDevice::readingsArrived, trend,
                         [trend, pen, point = value.point->name](const Readings& readings) {
                             for (const Reading& reading : readings) {
                                 if (reading.point->name == point) {
                                     trend->append(pen, reading.time, reading.number());
                                 }
                             }
                         });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(&overview, &PlantOverview::changed, dialog, &QDialog::reject);
    if (!workspace.plant().isReadOnly()) {
        const auto record = [&workspace, &overview, dialog, device] {
            dialog->accept();
            if (const Status recorded = overview.record(device); recorded) {
                showTrend(workspace, device);
            } else {
                workspace.report(recorded.error());
            }
        };
        buttons->addButton(makeButton("recordMainValues", tr("&Record these values"), dialog, record),
                           QDialogButtonBox::ActionRole);
    }
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(trend, 1);
    column->addWidget(
        makeHint(tr("This device is on no trend page, so only its last ten minutes are shown.")));
    column->addWidget(buttons);
    dialog->resize(860, 460);
    // Not modal: an alarm must be acknowledged while it is open.
    dialog->show();
}

void OverviewDialogs::chooseMainValues(Workspace& workspace, int device) {
    auto& overview = workspace.plant().part<PlantOverview>();
    const LiveDevice& live = *workspace.plant().device(device);
    auto* dialog = new FormDialog("mainValuesDialog", tr("Main values of %1").arg(live.name()),
                                  workspace.dialogParent());
    dialog->addText(tr(
        "The overview shows these on the device's tile, with a small trend of the first number. With none chosen, it shows the usual ones."));
    QStringList names = {QString()};
    QStringList titles = {tr("None")};
    const auto offer = [&](const PointPtr& point) {
        names += qs(point->name);
        titles += Display::title(*point);
    };
    for (const PointPtr& point : live.catalog().points()) {
        if (canBeMainValue(*point)) {
            offer(point);
        }
    }
    const auto& present = overview.valuesOf(device);
    for (const auto& value : present) {
        if (!names.contains(qs(value.point->name))) {
            offer(value.point);
        }
    }
    std::vector<QComboBox*> lists;
    for (std::size_t i = 0; i < kMostMainValues; ++i) {
        auto* list = lists.emplace_back(
            dialog->add<QComboBox>(("main" + std::to_string(i + 1)).c_str(), tr("Value %1").arg(i + 1)));
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->addItems(titles);
        list->setCurrentIndex(i < present.size() ? static_cast<int>(names.indexOf(qs(present[i].point->name)))
                                                 : 0);
    }
    const std::vector<int> alike = devicesOfSameProfile(live);
    auto* forAll = alike.size() > 1 ? dialog->add<QCheckBox>("forAllAlike", {}) : nullptr;
    if (forAll != nullptr) {
        forAll->setText(tr("For all %1 devices of this type").arg(alike.size()));
    }
    dialog->ask(tr("Save"), [=, &overview] {
        std::vector<std::string> chosen;
        for (const QComboBox* list : lists) {
            if (list->currentIndex() > 0) {
                chosen.push_back(names[list->currentIndex()].toStdString());
            }
        }
        return overview.choose(forAll != nullptr && forAll->isChecked() ? alike : std::vector{device},
                               chosen);
    });
}

}  // namespace panelside
