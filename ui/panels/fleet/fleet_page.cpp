#include "ui/panels/fleet/fleet_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QShortcut>
#include <QVBoxLayout>

#include "ui/dialogs/fleet/fleet_review.h"
#include "ui/panels/features.h"
#include "ui/panels/fleet/fleet_view.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/session/undo/plant_edits.h"
#include "ui/style/icons.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

FleetPage::FleetPage(Plant& plant)
    : plant_(plant),
      kindBox_(named(new QComboBox, "kind", tr("Type of device"))),
      search_(named(new QLineEdit, "search", tr("Search"))),
      groups_(named(new QComboBox, "group", tr("Group"))),
      differencesOnly_(
          named(new QCheckBox(tr("Differences &only")), "differencesOnly", tr("Differences only"))),
      holder_(new QVBoxLayout),
      survey_(makeHint({})),
      targets_(new QMenu(this)),
      message_(new Banner("editProblem")),
      staged_(new Banner("staged")) {
    kindBox_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    kindBox_->setMaximumWidth(420);
    staged_->addButton("reviewAndWrite", tr("&Review and write…"), [this] { reviewStaged(); });
    staged_->addButton("discard", tr("Discard"), [this] { discardStaged(); });
    new QShortcut(Qt::CTRL | Qt::Key_R, this, [this] { reviewStaged(); });

    auto* head = new QHBoxLayout;
    head->addWidget(makeHeading(tr("Side by side"), 1.35));
    head->addSpacing(8);
    head->addWidget(kindBox_);
    head->addSpacing(8);
    head->addWidget(
        makeHint(plant.isReadOnly() ? QString() : tr("Click a row's title and type, to set every device.")),
        1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addLayout(buildFilters());
    layout->addLayout(holder_, 1);
    layout->addLayout(buildActions());
    layout->addWidget(message_);
    layout->addWidget(staged_);

    connect(kindBox_, &QComboBox::activated, this, &FleetPage::showKind);
    connect(&plant, &Plant::devicesChanged, this, &FleetPage::listKinds);
    connect(&plant, &Plant::aboutToRemove, this, &FleetPage::dropView);
    listKinds();
}

QLayout* FleetPage::buildFilters() {
    search_->setPlaceholderText(tr("Search by name or description"));
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search", Tone::Muted), QLineEdit::LeadingPosition);
    groups_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    new QShortcut(QKeySequence::Find, this, [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    connect(search_, &QLineEdit::textChanged, this, &FleetPage::applyFilter);
    connect(groups_, &QComboBox::activated, this, &FleetPage::applyFilter);
    connect(differencesOnly_, &QCheckBox::toggled, this, &FleetPage::applyFilter);
    auto* row = new QHBoxLayout;
    row->addWidget(search_, 1);
    row->addWidget(groups_);
    row->addWidget(differencesOnly_);
    return row;
}

QLayout* FleetPage::buildActions() {
    survey_->setObjectName("survey");
    set_ =
        makeButton("setSelected", tr("&Set selected"), this, [this] { view_->edit(view_->currentIndex()); });
    set_->setToolTip(
        tr("Click a row's title, or select some of its cells, and type one value for all of them."));
    copy_ = makeButton("copyTo", tr("&Copy to…"), this, [this] {
        listTargets();
        targets_->popup(copy_->mapToGlobal(copy_->rect().bottomLeft()));
    });
    copy_->setToolTip(
        tr("Click a device's name, or select some of its cells, to copy them to other devices."));
    targets_->setObjectName("targets");
    auto* row = new QHBoxLayout;
    row->addWidget(survey_, 1);
    for (QPushButton* button : {set_, copy_}) {
        row->addWidget(button);
        if (plant_.isReadOnly()) {
            button->hide();
        }
    }
    return row;
}

void FleetPage::listKinds() {
    kinds_ = devicesByKind(plant_);
    kindBox_->clear();
    for (const LiveDevices& devices : kinds_) {
        const Catalog& catalog = devices.front()->catalog();
        kindBox_->addItem(tr("%1 (%2)").arg(kindTitle(catalog), QString::number(devices.size())));
        if (kindOf(catalog) == kind_) {
            kindBox_->setCurrentIndex(kindBox_->count() - 1);
        }
    }
    showKind();
}

void FleetPage::dropView() {
    copying_.reset();
    delete std::exchange(view_, nullptr);
    message_->clear();
}

void FleetPage::showKind() {
    const LiveDevices devices = kinds_.empty() ? LiveDevices() : kinds_[kindBox_->currentIndex()];
    if (view_ == nullptr || view_->fleet().devices() != devices) {
        dropView();
    }
    if (view_ == nullptr && !devices.empty()) {
        kind_ = kindOf(devices.front()->catalog());
        view_ = new FleetView(devices);
        holder_->addWidget(view_);
        setTabOrder(differencesOnly_, view_);
        connect(view_, &FleetView::surveyed, this, &FleetPage::showSurvey);
        connect(view_, &FleetView::checked, this, [this](const std::optional<Error>& problem) {
            message_->showMessage(Tone::Fault, problem ? describe(*problem) : QString());
        });
        connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &FleetPage::followSelection);
        connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this,
                &FleetPage::followSelection);
        for (const LiveDevice* device : devices) {
            connect(device, &LiveDevice::stagedChanged, view_, [this] { showStaged(); });
        }
    }
    listGroups();
    applyFilter();
    followSelection();
    showStaged();
}

void FleetPage::listGroups() {
    const QString chosen = groups_->currentData().toString();
    groups_->clear();
    groups_->addItem(tr("All groups"));
    for (const PointPtr& point : view_ != nullptr ? view_->fleet().rows() : Points()) {
        if (const QString group = localized(point->group); !group.isEmpty() && groups_->findData(group) < 0) {
            groups_->addItem(group, group);
        }
    }
    groups_->setCurrentIndex(std::max(groups_->findData(chosen), 0));
    groups_->setEnabled(groups_->count() > 2);
}

void FleetPage::applyFilter() {
    if (view_ != nullptr) {
        view_->setFilter(
            {search_->text().trimmed(), groups_->currentData().toString(), differencesOnly_->isChecked()});
    }
}

void FleetPage::showSurvey(int differingRows, int percentRead) {
    const LiveDevices& devices = view_->fleet().devices();
    const auto offline = std::ranges::count_if(devices, [](const LiveDevice* device) {
        return device->status().state == DeviceStatus::State::Offline;
    });
    QStringList parts;
    if (devices.size() == 1) {
        parts += tr("Further devices of this type will stand beside this one.");
    } else if (percentRead < 100) {
        parts += tr("Settings that differ so far: %1. Read: %2 %.").arg(differingRows).arg(percentRead);
    } else if (std::ssize(devices) - offline > 1) {
        parts += tr("Settings that differ: %1.").arg(differingRows);
    }
    if (offline > 0) {
        parts += tr("Offline, and not compared: %1.").arg(offline);
    }
    survey_->setText(parts.join(' '));
}

void FleetPage::followSelection() {
    const bool hasSelection = view_ != nullptr && view_->selectionModel()->hasSelection();
    set_->setEnabled(hasSelection && view_->currentIndex().flags().testFlag(Qt::ItemIsEditable));
    copy_->setEnabled(hasSelection && view_->fleet().columnCount() > 1 && copySource().device != nullptr);
}

void FleetPage::showStaged() {
    std::size_t changes = 0;
    int devices = 0;
    for (const LiveDevice* device : view_ != nullptr ? view_->fleet().devices() : LiveDevices()) {
        changes += device->staged().size();
        devices += device->staged().empty() ? 0 : 1;
    }
    staged_->showMessage(Tone::Pending,
                         changes == 0   ? QString()
                         : changes == 1 ? tr("1 change, not written yet")
                         : devices == 1
                             ? tr("%1 changes, not written yet").arg(changes)
                             : tr("%1 changes on %2 devices, not written yet").arg(changes).arg(devices));
}

void FleetPage::reviewStaged() {
    if (view_ == nullptr) {
        return;
    }
    message_->clear();
    view_->finishEditing();
    std::vector<DeviceJob> jobs = stagedJobs(view_->fleet().devices());
    if (jobs.empty() || !message_->text().isEmpty()) {
        return;
    }
    const FleetReview* review = FleetReview::review(
        this, plant_, kindTitle(view_->fleet().devices().front()->catalog()), std::move(jobs));
    // What is left staged then, the device held already.
    connect(&review->fleet(), &FleetWrite::deviceSettled, this, [this](int id) {
        if (LiveDevice* device = plant_.device(id); device != nullptr && !device->staged().empty()) {
            std::vector<std::string> points(device->staged().size());
            std::ranges::transform(device->staged(), points.begin(), &Edit::point);
            plant_.edits().settle(*device, points);
        }
    });
}

void FleetPage::discardStaged() {
    message_->clear();
    const EditStep step(plant_, tr("discard the changes"));
    for (LiveDevice* device : view_->fleet().devices()) {
        device->discardStaged();
    }
}

void addFleetFeatures(Features& features) {
    features.pages.push_back({"fleet", FleetPage::tr("Side by side"), "side-by-side", 17,
                              [](Workspace& workspace) { return new FleetPage(workspace.plant()); }});
}

}  // namespace panelside
