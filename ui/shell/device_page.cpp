#include "ui/shell/device_page.h"

#include <QPointer>
#include <QShortcut>
#include <QTabWidget>
#include <QVBoxLayout>

#include "ui/models/plant_model.h"
#include "ui/panels/diagnose/diagnose_features.h"
#include "ui/panels/prepared/prepared_dialog.h"
#include "ui/panels/prepared/staged_review.h"
#include "ui/panels/tuning/step_test_banner.h"
#include "ui/panels/tuning/tuning_features.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/prepared/prepared_edits.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/shell/cure_button.h"
#include "ui/shell/doubt_banner.h"
#include "ui/text/display.h"
#include "ui/text/language.h"
#include "ui/text/point_names.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

DevicePage::DevicePage(Workspace& workspace, LiveDevice& device, const std::vector<PanelEntry>& panels,
                       QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      device_(device),
      name_(makeHeading({}, 1.35)),
      summary_(makeHint({})),
      stateIcon_(new QLabel),
      state_(new QLabel),
      fault_(new Banner("fault")),
      tabs_(named(new QTabWidget, "panels", tr("Panels"))),
      staged_(new Banner("staged")) {
    setObjectName("devicePage");
    const auto offer = [this, panels](const QString& id) {
        const auto entry = std::ranges::find(panels, id, &PanelEntry::id);
        if (entry != panels.end() && std::ranges::count(panels_, id, &PanelEntry::id) == 0) {
            panels_.push_back(*entry);
            auto* holder = new QVBoxLayout(new QWidget);
            holder->setContentsMargins({});
            tabs_->addTab(holder->parentWidget(), entry->title);
        }
    };
    for (const std::string& id : device.catalog().profile().panels) {
        // A panel of one device type would not find its points in a user's profile.
        if (device.config().profile.empty() || id == "parameters" || id == "registers") {
            offer(qs(id));
        }
    }
    const auto offerTuning = [this, offer] {
        if (device_.plant().part<PlantTuning>().loopOf(device_)) {
            offer(kTuningPanelId);
        }
    };
    offerTuning();
    connect(&device.plant().part<PlantTuning>(), &PlantTuning::loopsChanged, this, offerTuning);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        buildCurrentPanel();
        emit panelChanged();
    });

    addCureButton(*fault_, device);
    addRemedies(*fault_, workspace, device);
    comparePrepared_ =
        staged_->addButton("comparePrepared", {}, [this] { new PreparedDialog(this, device_); });
    QPushButton* review =
        staged_->addButton("reviewAndWrite", tr("&Review and write…"), [this] { reviewStaged(); });
    review->setToolTip(QKeySequence(Qt::CTRL | Qt::Key_R).toString(QKeySequence::NativeText));
    new QShortcut(Qt::CTRL | Qt::Key_R, this, [this] { reviewStaged(); });
    const auto turn = [this](int by) {
        tabs_->setCurrentIndex((tabs_->currentIndex() + by + tabs_->count()) % std::max(tabs_->count(), 1));
    };
    new QShortcut(QKeySequence::NextChild, this, [turn] { turn(1); });
    new QShortcut(QKeySequence::PreviousChild, this, [turn] { turn(-1); });
    staged_->addButton("discard", tr("Discard"), [this] { device_.discardStaged(); });

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildHeader());
    layout->addWidget(fault_);
    layout->addWidget(new DoubtBanner(device));
    layout->addWidget(new StepTestBanner(device));
    layout->addWidget(tabs_, 1);
    layout->addWidget(staged_);

    connect(&device, &LiveDevice::statusChanged, this, &DevicePage::showStatus);
    connect(&device, &LiveDevice::statusChanged, this, &DevicePage::showStaged);
    connect(&device, &LiveDevice::catalogChanged, this, &DevicePage::showStatus);
    connect(&device.plant().part<PlantAlarms>(), &PlantAlarms::changed, this, &DevicePage::showStatus);
    connect(&device, &LiveDevice::stagedChanged, this, &DevicePage::showStaged);
    connect(&device.plant(), &Plant::changesApplied, this, &DevicePage::noteOutcomes);
    showStatus();
    showStaged();
}

QLayout* DevicePage::buildHeader() {
    state_->setObjectName("state");
    summary_->setWordWrap(false);
    // A long name or type is cut off, and does not widen the window.
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    name_->setMaximumWidth(420);
    auto* header = new QHBoxLayout;
    header->addWidget(name_);
    header->addSpacing(8);
    header->addWidget(summary_, 1);
    header->addWidget(stateIcon_);
    header->addWidget(state_);
    return header;
}

void DevicePage::reviewStaged() {
    // The focus goes back to where the work was: to the table, and not to its editor, which now closes.
    QPointer<QWidget> working = tabs_->focusWidget();
    for (QWidget* around = working; around != nullptr; around = around->parentWidget()) {
        working = around->inherits("QAbstractItemView") ? around : working.data();
    }
    // Taking the focus commits what is still being typed.
    setFocus();
    if (working) {
        working->setFocus();
    }
    if (!device_.staged().empty()) {
        reviewStagedEdits(this, device_);
    }
}

QString DevicePage::panelId() const {
    return panels_.empty() ? QString() : panels_[tabs_->currentIndex()].id;
}

void DevicePage::showPanel(const QString& id) {
    for (int i = 0; i < tabs_->count(); ++i) {
        if (panels_[i].id == id) {
            tabs_->setCurrentIndex(i);
        }
    }
}

void DevicePage::showEvent(QShowEvent* /*event*/) {
    buildCurrentPanel();
}

void DevicePage::buildCurrentPanel() {
    if (panels_.empty() || !tabs_->currentWidget()->layout()->isEmpty()) {
        return;
    }
    QWidget* panel = panels_[tabs_->currentIndex()].make(workspace_, device_);
    panel->setObjectName("panel." + panelId());
    tabs_->currentWidget()->layout()->addWidget(panel);
    panel->show();
}

void DevicePage::showStatus() {
    const DeviceStatus& status = device_.status();
    name_->setText(device_.name());
    const QString type = localized(device_.catalog().profile().name);
    const QString placed = tr("%1 · unit %2").arg(type, QString::number(device_.config().unit));
    summary_->setText((device_.plant().isReadOnly() ? type : placed) +
                      (device_.link().listenOnly ? " · " + tr("listening only") : QString()));
    const PlantModel::StateLook look = PlantModel::stateOrAlarmOf(device_);
    stateIcon_->setPixmap(look.icon.pixmap(QSize(18, 18), devicePixelRatioF()));
    state_->setText(look.text);
    setTone(state_, look.tone);
    const bool isFault = status.state != DeviceStatus::State::Waiting;
    fault_->showMessage(isFault ? Tone::Fault : Tone::Warning,
                        status.error ? describe(*status.error) : QString());
}

void DevicePage::noteOutcomes(const LiveDevice* device, const ChangeReport& report) {
    if (device != &device_) {
        return;
    }
    for (std::size_t i = 0; i < report.results.size(); ++i) {
        const Outcome outcome = report.results[i].outcome;
        if (outcome == Outcome::Unknown || outcome == Outcome::Differs) {
            unconfirmed_ += qs(report.plan.steps[i].point->name);
        }
    }
    unconfirmed_.removeDuplicates();
    showStaged();
}

void DevicePage::showStaged() {
    const auto count = device_.staged().size();
    unconfirmed_.removeIf([this](const QString& name) {
        return std::ranges::none_of(device_.staged(),
                                    [&](const Edit& edit) { return qs(edit.point) == name; });
    });
    const bool isPrepared = hasValuesFromDesk(device_);
    const bool isOnline = device_.status().state == DeviceStatus::State::Online;
    comparePrepared_->setVisible(isPrepared);
    comparePrepared_->setText(isOnline ? tr("Compare…") : tr("Show all…"));
    if (!unconfirmed_.isEmpty()) {
        QStringList names;
        for (const QString& name : unconfirmed_) {
            names += PointNames::fromName(name.toStdString());
        }
        staged_->showMessage(Tone::Warning,
                             tr("Changes left: %1. Sent but not confirmed, so check at the device: %2")
                                 .arg(count)
                                 .arg(names.join(", ")));
        return;
    }
    if (isPrepared) {
        staged_->showMessage(
            Tone::Pending,
            (isOnline ? tr("Prepared values: %1, not written yet")
                      : tr("Prepared values: %1. Kept in the project until you review them at the panel."))
                .arg(count));
        return;
    }
    staged_->showMessage(Tone::Pending, count == 0   ? QString()
                                        : count == 1 ? tr("1 change, not written yet")
                                                     : tr("%1 changes, not written yet").arg(count));
}

}  // namespace panelside
