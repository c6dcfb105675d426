#include "ui/session/links/link_switch.h"

#include "core/links/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"

namespace panelside {

LinkSwitch::LinkSwitch(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] { disconnected_.clear(); });
    connect(&plant, &Plant::devicesChanged, this, &LinkSwitch::follow);
    connect(&plant, &Plant::readOnlyChanged, this, [this] {
        while (plant_.isReadOnly() && !disconnected_.empty()) {
            setConnected(*disconnected_.begin(), true);
        }
    });
}

void LinkSwitch::setConnected(int linkId, bool connected) {
    if (connected && disconnected_.erase(linkId) > 0) {
        plant_.links().resume(linkId);
    } else if (!connected && !plant_.isReadOnly() && disconnected_.insert(linkId).second) {
        plant_.links().suspend(linkId, this, [] {});
        follow();
    }
}

void LinkSwitch::giveBack(int linkId) {
    if (isDisconnected(linkId)) {
        follow();
    } else {
        plant_.links().resume(linkId);
    }
}

void LinkSwitch::follow() {
    for (auto next = disconnected_.begin(); next != disconnected_.end();) {
        const int linkId = *next++;
        const LinkConfig* link = plant_.project().link(linkId);
        if (link == nullptr) {
            setConnected(linkId, true);
            continue;
        }
        // Waiting, not offline: no alarm is due for what the user has asked for.
        const Error why(errc::kDisconnected, {{"link", link->endpoint()}});
        for (LiveDevice* device : plant_.devicesOn(linkId)) {
            const auto& told = device->status().error;
            if (!told || told->id != why.id || told->facts != why.facts) {
                device->takeStatus({DeviceStatus::State::Waiting, why});
            }
        }
    }
}

}  // namespace panelside
