#include "ui/panels/backups/backup_dialog.h"

#include <QCheckBox>
#include <QDate>
#include <QProgressBar>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "core/backups/backup_file.h"
#include "core/backups/errors.h"
#include "ui/panels/workspace.h"
#include "ui/session/backups/plant_backup.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

QList<QTreeWidgetItem*> tickedItems(QTreeWidget* tree) {
    QList<QTreeWidgetItem*> items;
    for (QTreeWidgetItemIterator item(tree, QTreeWidgetItemIterator::Checked); *item != nullptr; ++item) {
        items += *item;
    }
    return items;
}

}  // namespace

BackupDialog::BackupDialog(Workspace& workspace)
    : QDialog(workspace.dialogParent()),
      plant_(workspace.plant()),
      all_(named(new QCheckBox(tr("The &whole plant")), "wholePlant", tr("The whole plant"))),
      devices_(named(new QTreeWidget, "devices", tr("Devices"))),
      status_(new Banner("status")),
      progress_(named(new QProgressBar, "progress", tr("Progress"))),
      start_(makeButton("start", tr("&Back up…"), this, [this] { askForFile(); })),
      close_(makeButton("close", {}, this, [this] { reject(); })) {
    setObjectName("backupDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Back up"));
    devices_->setHeaderLabels({tr("Device"), tr("Result")});
    devices_->setRootIsDecorated(false);
    devices_->setColumnWidth(0, 250);
    for (const LiveDevice* device : plant_.devices()) {
        auto* item = new QTreeWidgetItem(devices_, {device->name()});
        item->setData(0, Qt::UserRole, device->id());
        item->setCheckState(0, workspace.currentDevice() == nullptr || workspace.currentDevice() == device
                                   ? Qt::Checked
                                   : Qt::Unchecked);
    }
    if (plant_.devices().empty()) {
        status_->showMessage(Tone::Muted, describe(errc::kNoDevices));
    }

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(start_);
    buttons->addWidget(close_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        makeHint(tr("Reads the settings of the ticked devices into one file. Nothing is written to them.")));
    layout->addWidget(all_);
    layout->addWidget(devices_, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);

    connect(all_, &QCheckBox::clicked, this, [this](bool ticked) {
        for (int row = 0; row < devices_->topLevelItemCount(); ++row) {
            devices_->topLevelItem(row)->setCheckState(0, ticked ? Qt::Checked : Qt::Unchecked);
        }
    });
    connect(devices_, &QTreeWidget::itemChanged, this, &BackupDialog::followState);
    connect(&jobs_, &BackupJobs::progressed, progress_, &QProgressBar::setValue);
    connect(&jobs_, &BackupJobs::deviceFinished, this, &BackupDialog::showDevice);
    connect(&jobs_, &BackupJobs::finished, this, &BackupDialog::save);
    connect(&plant_, &Plant::aboutToReplace, this, [this] { done(Rejected); });
    followState();
    start_->setDefault(true);
    start_->setFocus();
    resize(640, 400);
}

std::vector<LiveDevice*> BackupDialog::chosenDevices() const {
    std::vector<LiveDevice*> chosen;
    for (const QTreeWidgetItem* item : tickedItems(devices_)) {
        chosen.push_back(plant_.device(item->data(0, Qt::UserRole).toInt()));
    }
    std::erase(chosen, nullptr);
    return chosen;
}

void BackupDialog::followState() {
    const auto count = tickedItems(devices_).size();
    const bool isIdle = !jobs_.isRunning();
    all_->setChecked(count > 0 && count == devices_->topLevelItemCount());
    all_->setEnabled(isIdle);
    devices_->setEnabled(isIdle);
    start_->setEnabled(isIdle && count > 0);
    progress_->setVisible(!isIdle);
    close_->setText(isIdle ? tr("Close") : tr("Cancel"));
}

void BackupDialog::askForFile() {
    const auto chosen = chosenDevices();
    const std::string& site = plant_.project().site;
    const QString subject = chosen.size() == 1 ? chosen.front()->name()
                            : site.empty()     ? tr("Plant")
                                               : qs(site);
    askSavePath(this, tr("Back up"), tr("Backups (*.json)"),
                subject + QDate::currentDate().toString(" yyyy-MM-dd") + ".json",
                [this](const QString& path) { start(path); });
}

void BackupDialog::start(const QString& path) {
    path_ = path;
    for (int row = 0; row < devices_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = devices_->topLevelItem(row);
        item->setText(1, item->checkState(0) == Qt::Checked ? tr("Reading…") : QString());
        item->setIcon(1, {});
    }
    status_->clear();
    progress_->setValue(0);
    jobs_.start(chosenDevices());
    followState();
}

void BackupDialog::showDevice(int index) {
    const Result<DeviceBackup>& result = jobs_.results().at(index);
    QTreeWidgetItem* item = tickedItems(devices_).at(index);
    const bool isEmpty = !result && result.error().is(errc::kNothingToBackUp);
    item->setText(1, result    ? BackupText::summary(*result)
                     : isEmpty ? tr("No settings are known.")
                               : describe(result.error()));
    item->setIcon(1, toneIcon(isEmpty                          ? Tone::Muted
                              : result && result->isComplete() ? Tone::Good
                                                               : Tone::Fault));
    item->setToolTip(
        1, Display::tooltip(result ? BackupText::whatIsMissing(*result, 100).join('\n') : QString()));
}

void BackupDialog::save() {
    followState();
    close_->setDefault(true);
    close_->setFocus();
    const auto backup = gatherBackup({plant_.project().site, plant_.project().engineer}, jobs_.results());
    const auto kept = backup.and_then(
        [&](const Backup& read) { return saveBackup(*plant_.services().files, path_.toStdString(), read); });
    if (!kept) {
        status_->showMessage(Tone::Fault, describe(kept.error()) + " " + tr("No file was saved."));
        return;
    }
    if (all_->isChecked()) {
        rememberPlantBackup(plant_, path_);
    }
    QStringList lines = {
        (backup->isComplete() ? tr("Saved as %1.") : tr("Saved as %1, but incomplete.")).arg(path_)};
    for (const DeviceBackup& device : backup->devices) {
        if (!device.isComplete() && lines.size() < 4) {
            lines += qs(device.name()) + ": " + BackupText::whatIsMissing(device, 6).constLast();
        }
        if (const auto momentary = device.momentaryValues(); !momentary.empty() && lines.size() < 4) {
            lines += describe(momentary.front());
        }
    }
    if (*kept) {
        lines += BackupText::keptEarlier(**kept);
    }
    status_->showMessage(backup->isComplete() ? Tone::Good : Tone::Warning, lines.join('\n'));
}

void BackupDialog::reject() {
    if (!jobs_.isRunning()) {
        QDialog::reject();
        return;
    }
    jobs_.cancel();
    for (QTreeWidgetItem* item : tickedItems(devices_)) {
        item->setText(1, {});
        item->setIcon(1, {});
    }
    status_->showMessage(Tone::Muted, tr("Cancelled.") + " " + tr("No file was saved."));
    followState();
}

}  // namespace panelside
