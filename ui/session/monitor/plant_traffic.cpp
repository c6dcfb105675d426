#include "ui/session/monitor/plant_traffic.h"

#include "ui/session/plant.h"
#include "ui/session/plant_links.h"

namespace panelside {

PlantTraffic::PlantTraffic(Plant& plant) {
    plant.links().setTrafficObserver([log = log_](const LinkConfig& link, const modbus::Traffic& traffic) {
        log->add(link.id, link.framing, traffic);
    });
    connect(&plant, &Plant::replaced, this, [this] { log_->clear(); });
}

}  // namespace panelside
