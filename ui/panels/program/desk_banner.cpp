#include "ui/panels/program/desk_banner.h"

#include <QPushButton>

#include "ui/models/program/program_model.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {

ProgramDeskBanner::ProgramDeskBanner(LiveDevice& device, ProgramModel& model, Banner& problems)
    : Banner("programAtDesk"), device_(device), model_(model) {
    start_ = addButton("prepareProgram", tr("Prepare a program"), [this, &problems] {
        if (const Status staged = model_.startPreparing(); staged) {
            emit started();
        } else {
            problems.showError(staged.error());
        }
    });
    connect(&device, &LiveDevice::statusChanged, this, &ProgramDeskBanner::refresh);
    connect(&model, &QAbstractItemModel::dataChanged, this, &ProgramDeskBanner::refresh);
    // Once it is in its layout: shown before that, it would be a window of its own.
    QMetaObject::invokeMethod(this, &ProgramDeskBanner::refresh, Qt::QueuedConnection);
}

void ProgramDeskBanner::refresh() {
    const bool canStart = !model_.program() && device_.status().state != DeviceStatus::State::Online &&
                          !device_.plant().isReadOnly() && !device_.link().listenOnly;
    start_->setVisible(canStart);
    if (model_.isPrepared()) {
        showMessage(
            Tone::Pending,
            tr("This program is prepared, not read from the controller. Once written, it replaces the controller's whole program."));
    } else {
        showMessage(Tone::Muted, canStart
                                     ? tr("A program can be typed, pasted or loaded without the controller.")
                                     : QString());
    }
}

}  // namespace panelside
