#include "ui/panels/program/run_bar.h"

#include <QVBoxLayout>
#include <cmath>

#include "ui/models/program/program_model.h"
#include "ui/panels/p900x/switch_buttons.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/program/program_tracker.h"
#include "ui/widgets/controls.h"

namespace panelside {

RunBar::RunBar(LiveDevice& device)
    : tracker_(ProgramTracker::of(device)), progress_(makeHeading({})), basis_(makeHint({})) {
    progress_->setObjectName("progress");
    progress_->setWordWrap(true);
    basis_->setObjectName("progressBasis");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (!device.plant().isReadOnly()) {
        layout->addWidget(new SwitchButtons(device, "RAP"));
    }
    layout->addWidget(progress_);
    layout->addWidget(basis_);

    auto* watch = new PointWatch(device, std::chrono::seconds(2), this);
    watch->setPoints({"RAP"});
    onVisibilityChange(this, [watch](bool visible) { watch->setActive(visible); });
    connect(&tracker_, &ProgramTracker::changed, this, &RunBar::showProgress);
    showProgress();
}

QString RunBar::positionText(const program::Position& position, int segmentCount) {
    const QString place =
        (position.isPaused ? tr("Estimated: paused in segment %1 of %2") : tr("Estimated: segment %1 of %2"))
            .arg(position.segment + 1)
            .arg(segmentCount);
    return position.minutesLeft
               ? tr("%1, %2 left").arg(place, ProgramModel::spanText(std::ceil(*position.minutesLeft)))
               : place;
}

QString RunBar::doubtText(program::Doubt doubt) {
    switch (doubt) {
    case program::Doubt::StartNotSeen:
        return tr("No estimate: its start was not seen. One may come on the next ramp.");
    case program::Doubt::ContactLost:
        return tr("No estimate: the controller was out of reach. One may come on the next ramp.");
    case program::Doubt::PauseUnknown:
        return tr("No estimate: it is not known whether the pause command arrived.");
    case program::Doubt::OffCurve:
        return tr("No estimate: the setpoint does not follow the curve. The program may be paused.");
    case program::Doubt::PastEnd:
        break;
    }
    return tr("No estimate: by its times, the program should have ended.");
}

void RunBar::showProgress() {
    const auto isRunning = tracker_.isRunning();
    QString progress = !isRunning ? tr("Run state unknown") : *isRunning ? tr("Running") : tr("Stopped");
    QString basis;
    position_.reset();
    if (const auto& held = tracker_.held(); isRunning == true && held) {
        const auto position = tracker_.estimator().positionAt(*held, systemClock().utcNow());
        if (position) {
            position_ = *position;
            progress = positionText(*position, program::usedCount(*held));
        }
        basis = position
                    ? tr("The controller reports neither segment nor pause, so this is counted by the clock.")
                    : doubtText(position.error());
    } else if (isRunning == true) {
        basis = tr("No estimate until the segments are read and their scale is confirmed.");
    }
    progress_->setText(progress);
    basis_->setText(basis);
    basis_->setHidden(basis.isEmpty());
    if (isVisible()) {
        emit positionChanged();
    }
}

}  // namespace panelside
