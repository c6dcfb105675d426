#include "ui/panels/listen/heard_units.h"

#include "ui/dialogs/device_dialog.h"
#include "ui/models/monitor/bus_monitor.h"
#include "ui/session/plant.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside {

HeardUnits::HeardUnits(Plant& plant) : Banner("heardUnits"), plant_(plant) {
    // The others move up as these are added.
    constexpr std::size_t mostButtons = 5;
    for (std::size_t i = 0; i < mostButtons; ++i) {
        buttons_.push_back(addButton(QString("addHeard.%1").arg(i + 1), {}, [this, i] { add(units_[i]); }));
    }
    connect(&plant, &Plant::devicesChanged, this, &HeardUnits::refresh);
    connect(&timer_, &QTimer::timeout, this, &HeardUnits::refresh);
    timer_.start(std::chrono::seconds(1));
}

void HeardUnits::refresh() {
    units_.clear();
    QStringList numbers;
    for (const LinkConfig& link : plant_.project().links) {
        if (!link.listenOnly || !units_.empty() || plant_.isReadOnly()) {
            continue;
        }
        const std::vector<DeviceConfig> known = plant_.project().devicesOn(link.id);
        const LinkHealth health = plant_.part<BusMonitor>().log().health(link.id, systemClock().utcNow());
        for (const auto& [unit, tally] : health.units) {
            if (tally.replies > tally.gatewayFailures &&
                std::ranges::count(known, unit, &DeviceConfig::unit) == 0) {
                linkId_ = link.id;
                units_.push_back(unit);
                numbers += QString::number(unit);
            }
        }
    }
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setVisible(i < units_.size());
        buttons_[i]->setText(i < units_.size() ? tr("Add unit %1…").arg(units_[i]) : QString());
    }
    showMessage(Tone::Muted, units_.empty() ? QString()
                                            : tr("Heard on %1, but not in the project: unit %2.")
                                                  .arg(qs(plant_.project().link(linkId_)->endpoint()),
                                                       numbers.join(", ")));
}

void HeardUnits::add(int unit) {
    // The traffic does not tell the type, but a line often holds a row of one kind.
    const std::vector<DeviceConfig> known = plant_.project().devicesOn(linkId_);
    const DeviceConfig like = known.empty() ? DeviceConfig() : known.back();
    DeviceDialog::add(this, plant_, DeviceConfig{.type = like.type, .unit = unit, .profile = like.profile},
                      *plant_.project().link(linkId_));
}

}  // namespace panelside
