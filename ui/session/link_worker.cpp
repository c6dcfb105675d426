#include "ui/session/link_worker.h"

#include "core/simulation/simulated_link.h"

namespace panelside {

LinkWorker::LinkWorker(Setup setup) : setup_(std::move(setup)) {}

LinkWorker::~LinkWorker() {
    runner_.stop();
    wait();
}

void LinkWorker::run() {
    for (const auto& predecessor : setup_.predecessors) {
        predecessor.wait();
    }
    {
        Link link(setup_.config,
                  setup_.makeStream(setup_.simulated ? setup_.simulated->address() : setup_.config),
                  systemClock(), *setup_.policy);
        link.client().setObserver(setup_.observer);
        const auto deliver = [&](int deviceId, Readings readings) {
            setup_.readings(link.driver(deviceId)->sharedCatalog(), std::move(readings));
        };
        runner_.run(link, {deliver, setup_.status});
    }
    ending_.set_value();
}

}  // namespace panelside
