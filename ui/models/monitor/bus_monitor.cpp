#include "ui/models/monitor/bus_monitor.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/text/language.h"

namespace panelside {

BusMonitor::BusMonitor(Plant& plant) : plant_(plant) {
    plant.links().setTrafficObserver([log = log_](const LinkConfig& link, const modbus::Traffic& traffic) {
        log->add(link.id, link.framing, traffic);
    });
    connect(&plant, &Plant::devicesChanged, this, &BusMonitor::followPlant);
    connect(&plant, &Plant::replaced, this, [this] {
        model_.setFilter({});
        model_.setPaused(false);
        clear();
    });
    followPlant();
}

void BusMonitor::clear() {
    log_->clear();
    model_.clear();
}

void BusMonitor::followPlant() {
    TrafficText text;
    for (const LinkConfig& link : plant_.project().links) {
        text.addLink(link.id, qs(link.endpoint()));
    }
    for (const LiveDevice* device : plant_.devices()) {
        text.addDevice(device->sharedCatalog());
        connect(device, &LiveDevice::catalogChanged, this, &BusMonitor::followPlant, Qt::UniqueConnection);
    }
    model_.setText(std::move(text));
}

}  // namespace panelside
