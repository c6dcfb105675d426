#include "ui/session/point_watch.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"

namespace panelside {

PointWatch::PointWatch(LiveDevice& device, Duration period, QObject* parent)
    : QObject(parent), device_(&device), period_(period) {
    device.watches_.push_back(this);
}

PointWatch::~PointWatch() {
    if (device_) {
        std::erase(device_->watches_, this);
        device_->plant().links().resubscribeSoon();
    }
}

void PointWatch::setPoints(std::vector<std::string> names) {
    if (names != names_) {
        names_ = std::move(names);
        resolve();
    }
}

void PointWatch::resolve() {
    points_.clear();
    if (!device_) {
        return;
    }
    for (const std::string& name : names_) {
        if (const auto point = device_->catalog().find(name); point && (*point)->readable) {
            points_.push_back(*point);
        }
    }
    device_->plant().links().resubscribeSoon();
}

void PointWatch::setActive(bool active) {
    if (std::exchange(active_, active) != active && device_) {
        device_->plant().links().resubscribeSoon();
    }
}

Subscription PointWatch::subscription() const {
    return {device_->id(), active_ ? points_ : Points(), period_};
}

}  // namespace panelside
