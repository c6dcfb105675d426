#include "ui/shell/doubt_banner.h"

#include "core/monitor/advice.h"
#include "core/profiles/common_settings.h"
#include "core/scan/shared_unit.h"
#include "ui/dialogs/device_dialog.h"
#include "ui/dialogs/type_prompt.h"
#include "ui/models/monitor/bus_monitor.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/shell/cure_button.h"
#include "ui/text/error_text.h"
#include "ui/widgets/controls.h"

namespace panelside {

DoubtBanner::DoubtBanner(LiveDevice& device)
    : Banner("doubts"),
      device_(device),
      edit_(addButton("editDoubted", tr("Edit device…"),
                      [this] { DeviceDialog::edit(window(), device_.plant(), device_.id()); })),
      confirm_(addButton("confirmType", tr("The type is right…"),
                         [this] { onceTypeIsConfirmed(window(), device_, [] {}); })),
      pause_(addButton("setPause", tr("Set this pause"), [this] { setPause(); })) {
    connect(&device, &LiveDevice::statusChanged, this, &DoubtBanner::refresh);
    connect(&device.plant(), &Plant::devicesChanged, this, &DoubtBanner::refresh);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &DoubtBanner::refresh);
    // The traffic's counts change without a signal.
    connect(&watching_, &QTimer::timeout, this, &DoubtBanner::refresh);
    watching_.start(std::chrono::seconds(2));
    refresh();
}

void DoubtBanner::refresh() {
    Plant& plant = device_.plant();
    const DeviceConfig& config = device_.config();
    const DeviceStatus& status = device_.status();
    const auto listedTwice = unitListedTwice(plant.project(), config);
    const LinkHealth health = plant.part<BusMonitor>().log().health(config.linkId, systemClock().utcNow());
    // Replies in another framing count as damaged, and the fault's banner says so better.
    const bool isExplained = status.error && cureFor(*status.error);
    const auto needsPause = unitNeedsPause(device_.link(), health, config.unit);
    suggestedPause_ = needsPause ? needsPause->fact("suggested") : "";
    QStringList lines;
    for (const auto& doubt :
         {device_.isTypeInDoubt() ? status.mismatch : std::nullopt, listedTwice,
          isExplained ? std::nullopt : unitAnsweredTwice(health, config.unit), needsPause}) {
        if (doubt) {
            lines += describe(*doubt);
        }
    }
    if (status.upkeepError) {
        lines += tr("The watchdog is not being fed, so the outputs may go to their safe values.") + " " +
                 describe(*status.upkeepError);
    }
    edit_->setVisible((device_.isTypeInDoubt() || listedTwice) && !plant.isReadOnly());
    confirm_->setVisible(device_.isTypeInDoubt() && !plant.isReadOnly());
    pause_->setVisible(needsPause && !plant.isReadOnly());
    if (const QString message = lines.join('\n'); message != text()) {
        showMessage(Tone::Warning, message);
    }
}

void DoubtBanner::setPause() {
    const Status applied = applyCure({std::string(common_setting::kRequestGap), suggestedPause_}, device_);
    if (applied) {
        refresh();
    } else {
        showError(applied.error());
    }
}

}  // namespace panelside
