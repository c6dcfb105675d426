#include "ui/models/monitor/bus_monitor.h"

#include "ui/session/live_device.h"
#include "ui/session/monitor/plant_traffic.h"
#include "ui/session/plant.h"

namespace panelside {

BusMonitor::BusMonitor(Plant& plant) : plant_(plant), log_(plant.part<PlantTraffic>().log()) {
    connect(&plant, &Plant::devicesChanged, this, &BusMonitor::followPlant);
    connect(&plant, &Plant::replaced, this, [this] {
        model_.setFilter({});
        model_.setPaused(false);
        model_.clear();
    });
    followPlant();
}

void BusMonitor::clear() {
    log_.clear();
    model_.clear();
}

void BusMonitor::followPlant() {
    for (const LiveDevice* device : plant_.devices()) {
        connect(device, &LiveDevice::catalogChanged, this, &BusMonitor::followPlant, Qt::UniqueConnection);
    }
    model_.setText(trafficTextOf(plant_));
}

}  // namespace panelside
