#include "ui/panels/backups/side_picker.h"

#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>

#include "core/backups/backup_file.h"
#include "core/backups/restore_rules.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr int kDeviceIdRole = Qt::UserRole;
constexpr int kSavedIndexRole = Qt::UserRole + 1;

}  // namespace

SidePicker::SidePicker(Plant& plant, const QString& name, const QString& title)
    : plant_(plant), box_(named(new QComboBox, name, withoutMnemonic(title))) {
    box_->setPlaceholderText(tr("Choose a device, or open a backup"));
    box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const LiveDevice* device : plant.devices()) {
        box_->addItem(themedIcon(device->link().medium == LinkConfig::Medium::Serial ? "serial" : "network"),
                      QString(), device->id());
        const auto showState = [this, device, row = box_->count() - 1] {
            const bool isOffline = device->status().state == DeviceStatus::State::Offline;
            box_->setItemText(row, (isOffline ? tr("%1 (offline)") : tr("%1 (live)")).arg(device->name()));
        };
        connect(device, &LiveDevice::statusChanged, this, showState);
        showState();
    }
    auto* label = new QLabel(title);
    label->setBuddy(box_);
    QPushButton* open = makeButton(
        name + "File", tr("Open backup…"), this,
        [this] {
            askOpenPath(this, tr("Open backup"), tr("Backups (*.json);;All files (*)"),
                        [this](const QString& path) { openFile(path); });
        },
        themedIcon("open"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(label, 0, 0, 1, 2);
    layout->addWidget(box_, 1, 0);
    layout->addWidget(open, 1, 1);
    layout->setColumnStretch(0, 1);
    connect(box_, &QComboBox::currentIndexChanged, this, &SidePicker::changed);
}

LiveDevice* SidePicker::device() const {
    return plant_.device(box_->currentData(kDeviceIdRole).toInt());
}

const DeviceBackup* SidePicker::saved() const {
    const QVariant index = box_->currentData(kSavedIndexRole);
    return index.isValid() ? &saved_.at(index.toInt()) : nullptr;
}

const Catalog* SidePicker::catalog() const {
    return device() != nullptr ? &device()->catalog() : saved() != nullptr ? saved()->catalog.get() : nullptr;
}

void SidePicker::chooseDevice(int id) {
    box_->setCurrentIndex(box_->findData(id, kDeviceIdRole));
}

void SidePicker::openFile(const QString& path) {
    const auto backup = loadBackup(*plant_.services().files, path.toStdString());
    if (!backup) {
        box_->setCurrentIndex(-1);
        emit refused(backup.error());
        return;
    }
    const Catalog* other = other_ != nullptr ? other_->catalog() : nullptr;
    const auto fitting =
        other != nullptr ? savedDeviceFor(*backup, *other) : Result<DeviceBackup>(backup->devices.front());
    int chosen = -1;
    for (const DeviceBackup& device : backup->devices) {
        if (fitting && fitting->catalog == device.catalog) {
            chosen = box_->count();
        }
        box_->addItem(themedIcon("backup"), qs(device.name()) + " · " + localStamp(device.time).left(16) +
                                                " · " + QFileInfo(path).fileName());
        box_->setItemData(box_->count() - 1, static_cast<int>(saved_.size()), kSavedIndexRole);
        saved_.push_back(device);
    }
    box_->setCurrentIndex(chosen);
    if (!fitting) {
        emit refused(fitting.error());
    }
}

}  // namespace panelside
