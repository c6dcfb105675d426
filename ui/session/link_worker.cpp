#include "ui/session/link_worker.h"

#include "core/listen/survey.h"
#include "core/simulation/simulated_link.h"
#include "ui/session/listen/line_tenure.h"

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
        const LinkConfig& config = setup_.config;
        auto stream = setup_.makeStream(setup_.simulated ? setup_.simulated->address() : config);
        const bool checksLine =
            config.isSerial() && config.listenFirst && !config.listenOnly && !setup_.simulated;
        LineTenure tenure(config, systemClock());
        if (checksLine && !tenure.isRecent()) {
            stream = listening::listeningFirst(config, std::move(stream), systemClock());
        }
        Link link(config, std::move(stream), systemClock(), *setup_.policy);
        if (!config.listenOnly) {
            link.client().setObserver([&](const modbus::Traffic& traffic) {
                if (checksLine && traffic.kind == modbus::Traffic::Kind::Reply) {
                    tenure.renew();
                }
                setup_.observer(traffic);
            });
        }
        const auto deliver = [&](int deviceId, Readings readings) {
            setup_.readings(link.driver(deviceId)->sharedCatalog(), std::move(readings));
        };
        runner_.run(link, {deliver, setup_.status}, {setup_.observer, setup_.heardWrite});
    }
    ending_.set_value();
}

}  // namespace panelside
