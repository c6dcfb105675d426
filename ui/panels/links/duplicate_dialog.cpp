#include "ui/panels/links/duplicate_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

#include "core/project/device_rows.h"
#include "core/scan/ranges.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

DuplicateDialog::DuplicateDialog(QWidget* parent, Plant& plant, int deviceId)
    : QDialog(parent),
      plant_(plant),
      deviceId_(deviceId),
      units_(named(new QLineEdit, "units", tr("Units"))),
      preview_(new Banner("copies")) {
    const LiveDevice& device = *plant.device(deviceId);
    setObjectName("duplicateDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Duplicate %1").arg(device.name()));
    connect(&device, &QObject::destroyed, this, &QDialog::reject);
    units_->setPlaceholderText(tr("such as 2-8, 12"));
    units_->setText(
        QString::number(nextFreeUnit(plant.project(), device.config().linkId, device.catalog().profile())));
    units_->selectAll();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    ok_->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &DuplicateDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout;
    form->addRow(tr("To &units, such as 2-8"), units_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(makeHint(
        tr("The copies share the link %1, and get this device's settings in the project, its answers, labels, alarms and trend page. Nothing is written to any device.")
            .arg(Display::link(device.link()))));
    layout->addWidget(preview_);
    layout->addStretch();
    layout->addWidget(buttons);
    connect(units_, &QLineEdit::textChanged, this, &DuplicateDialog::showPreview);
    showPreview();
    resize(560, 230);
}

Result<std::vector<int>> DuplicateDialog::duplicateIn(Project& project) const {
    return parseUnitList(units_->text().toStdString()).and_then([&](const std::vector<int>& units) {
        return duplicateDevice(project, deviceId_, units);
    });
}

void DuplicateDialog::showPreview() {
    Project trial = plant_.project();
    const auto copies = duplicateIn(trial);
    ok_->setEnabled(copies.has_value());
    if (!copies) {
        preview_->showMessage(Tone::Warning, describe(copies.error()));
        return;
    }
    const auto placed = [&](int id) {
        const DeviceConfig& copy = *trial.device(id);
        return tr("%1 (unit %2)").arg(qs(copy.name), QString::number(copy.unit));
    };
    QString text = copies->size() == 1 ? tr("Adds %1.").arg(placed(copies->front()))
                                       : tr("Adds %1 devices, from %2 to %3.")
                                             .arg(QString::number(copies->size()), placed(copies->front()),
                                                  placed(copies->back()));
    if (parseUnitList(units_->text().toStdString())->size() > copies->size()) {
        text += " " + tr("Units that already have a device are left out.");
    }
    preview_->showMessage(Tone::Muted, text);
}

void DuplicateDialog::accept() {
    const EditStep step(plant_, tr("duplicate %1").arg(plant_.device(deviceId_)->name()));
    const Status stored =
        plant_.editProject([this](Project& project) { return duplicateIn(project).map([](const auto&) {}); });
    if (stored) {
        QDialog::accept();
    } else {
        preview_->showError(stored.error());
    }
}

}  // namespace panelside
