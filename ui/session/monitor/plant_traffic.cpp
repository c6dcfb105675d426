#include "ui/session/monitor/plant_traffic.h"

#include "core/profiles/common_settings.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/text/language.h"
#include "ui/text/monitor/traffic_text.h"

namespace panelside {

PlantTraffic::PlantTraffic(Plant& plant) {
    plant.links().setTrafficObserver([log = log_](const LinkConfig& link, const modbus::Traffic& traffic) {
        log->add(link.id, link.framing, traffic);
    });
    connect(&plant, &Plant::replaced, this, [this] { log_->clear(); });
    connect(&plant, &Plant::devicesChanged, this, [this, &plant] { restartChangedLinks(plant); });
    restartChangedLinks(plant);
}

void PlantTraffic::restartChangedLinks(const Plant& plant) {
    for (const LinkConfig& link : plant.project().links) {
        if (std::exchange(links_.try_emplace(link.id, link).first->second, link) != link) {
            log_->restartHealth(link.id);
        }
    }
    for (const DeviceConfig& device : plant.project().devices) {
        const Settings timing = commonSettingsIn(device.settings);
        if (std::exchange(timings_.try_emplace(device.id, timing).first->second, timing) != timing) {
            log_->restartHealth(device.linkId);
        }
    }
}

TrafficText trafficTextOf(const Plant& plant) {
    TrafficText text;
    for (const LinkConfig& link : plant.project().links) {
        text.addLink(link.id, qs(link.endpoint()));
    }
    for (const LiveDevice* device : plant.devices()) {
        text.addDevice(device->sharedCatalog());
    }
    return text;
}

}  // namespace panelside
