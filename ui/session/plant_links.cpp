#include "ui/session/plant_links.h"

#include "core/simulation/simulated_link.h"
#include "ui/session/link_worker.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {

PlantLinks::PlantLinks(Plant& plant) : plant_(plant) {
    resubscribe_.setSingleShot(true);
    connect(&resubscribe_, &QTimer::timeout, this, &PlantLinks::resubscribe);
}

PlantLinks::~PlantLinks() {
    stopAll();
}

void PlantLinks::start(const LinkConfig& link) {
    LinkWorker::Setup setup{
        .config = link, .makeStream = plant_.services().makeStream, .policy = &plant_.policy()};
    if (link.simulated) {
        // A simulated link never falls back to the port or address that its configuration names.
        const auto simulated =
            simulations_.contains(link.id) ? simulations_[link.id] : plant_.services().simulate(link);
        if (!simulated) {
            for (LiveDevice* device : plant_.devicesOn(link.id)) {
                device->takeStatus({DeviceStatus::State::Offline, simulated.error()});
            }
            return;
        }
        setup.simulated = simulations_[link.id] = *simulated;
    }
    // What a stopped worker still delivers is dropped, since its device ids may now mean other devices.
    const auto current = std::make_shared<QPointer<LinkWorker>>();
    const auto deliver = [this, current, linkId = link.id](int deviceId, auto action) {
        QMetaObject::invokeMethod(
            this,
            [this, current, linkId, deviceId, action = std::move(action)] {
                const auto worker = workers_.find(linkId);
                LiveDevice* device = plant_.device(deviceId);
                if (worker != workers_.end() && worker->second.get() == *current && device != nullptr &&
                    device->config().linkId == linkId) {
                    action(*device);
                }
            },
            Qt::QueuedConnection);
    };
    setup.readings = [deliver](const CatalogPtr& catalog, Readings readings) {
        deliver(catalog->config().id, [catalog, readings = std::move(readings)](LiveDevice& device) {
            // What was under way while a setting changed has the old scale, order or unit.
            if (catalog == device.sharedCatalog()) {
                device.takeReadings(readings);
            }
        });
    };
    setup.status = [deliver](int id, const DeviceStatus& status) {
        deliver(id, [status](LiveDevice& device) { device.takeStatus(status); });
    };
    setup.heardWrite = [this, deliver](int id, const listening::HeardWrite& write) {
        deliver(id,
                [this, write](LiveDevice& device) { emit writeHeard(device.id(), write.time, write.text); });
    };
    setup.observer = [this, link](const modbus::Traffic& traffic) {
        const std::lock_guard lock(observerMutex_);
        if (observer_) {
            observer_(link, traffic);
        }
    };
    for (const auto& old : retired_) {
        if (old->config().endpoint() == link.endpoint()) {
            setup.predecessors.push_back(old->ended());
        }
    }
    for (LiveDevice* device : plant_.devicesOn(link.id)) {
        device->takeStatus({});
    }
    LinkWorker* worker = (workers_[link.id] = std::make_unique<LinkWorker>(std::move(setup))).get();
    *current = worker;
    connect(worker, &QThread::finished, this, [this, worker] {
        std::erase_if(retired_, [worker](const auto& old) { return old.get() == worker; });
    });
    worker->start();
}

void PlantLinks::retire(int linkId) {
    if (auto node = workers_.extract(linkId)) {
        node.mapped()->runner().stop();
        retired_.push_back(std::move(node.mapped()));
    }
}

void PlantLinks::stopAll() {
    while (!workers_.empty()) {
        retire(workers_.begin()->first);
    }
    simulations_.clear();
    suspended_.clear();
}

void PlantLinks::follow() {
    const Project& project = plant_.project();
    for (auto entry = workers_.begin(); entry != workers_.end();) {
        const LinkConfig running = (entry++)->second->config();
        const LinkConfig* wanted = project.link(running.id);
        if (wanted == nullptr || *wanted != running) {
            retire(running.id);
            simulations_.erase(running.id);
        }
    }
    for (const LinkConfig& link : project.links) {
        if (!workers_.contains(link.id) && !suspended_.contains(link.id)) {
            start(link);
        }
    }
    for (const auto& [linkId, worker] : workers_) {
        std::vector<CatalogPtr> catalogs;
        for (const LiveDevice* device : plant_.devicesOn(linkId)) {
            catalogs.push_back(device->sharedCatalog());
        }
        if (worker->simulated() != nullptr) {
            worker->simulated()->setDevices(catalogs);
        }
        worker->runner().setSubscriptions({});
        worker->runner().setDevices(std::move(catalogs));
    }
    resubscribe();
}

void PlantLinks::suspend(int linkId, QObject* context, const std::function<void()>& closed) {
    suspended_.insert(linkId);
    if (const auto worker = workers_.find(linkId); worker != workers_.end()) {
        connect(worker->second.get(), &QThread::finished, context, closed);
        retire(linkId);
    } else {
        QTimer::singleShot(0, context, closed);
    }
    for (LiveDevice* device : plant_.devicesOn(linkId)) {
        device->takeStatus({});
    }
}

void PlantLinks::resume(int linkId) {
    if (suspended_.erase(linkId) > 0) {
        follow();
    }
}

bool PlantLinks::reopen(int linkId) {
    if (jobTokens_[linkId].use_count() > 1) {
        return false;
    }
    retire(linkId);
    follow();
    return true;
}

void PlantLinks::resubscribe() {
    for (const auto& [linkId, worker] : workers_) {
        std::vector<Subscription> subscriptions;
        for (const LiveDevice* device : plant_.devicesOn(linkId)) {
            const auto own = device->subscriptions();
            subscriptions.insert(subscriptions.end(), own.begin(), own.end());
        }
        worker->runner().setSubscriptions(std::move(subscriptions));
    }
}

void PlantLinks::post(int linkId, Job job) {
    if (const auto worker = workers_.find(linkId); worker != workers_.end()) {
        auto& token = jobTokens_[linkId];
        token = token ? token : std::make_shared<int>();
        job.run = [token, run = std::move(job.run)](Link& link, const std::function<bool()>& yield) {
            run(link, yield);
        };
        worker->second->runner().post(std::move(job));
    }
}

bool PlantLinks::hasJobs() const {
    return std::ranges::any_of(jobTokens_, [](const auto& entry) { return entry.second.use_count() > 1; });
}

void PlantLinks::retryNow() {
    for (const auto& entry : workers_) {
        entry.second->runner().retryNow();
    }
}

SimulatedLink* PlantLinks::simulated(int linkId) const {
    const auto found = simulations_.find(linkId);
    return found == simulations_.end() ? nullptr : found->second.get();
}

void PlantLinks::setTrafficObserver(TrafficObserver observer) {
    const std::lock_guard lock(observerMutex_);
    observer_ = std::move(observer);
}

}  // namespace panelside
