#include "tests/support/rig.h"

#include "core/devices/factory.h"

namespace panelside::test {

Rig::Rig(const DeviceConfig& config, const Settings& truth, modbus::Framing framing) {
    policy.waiveJournal();
    DeviceConfig real = config;
    for (const auto& [key, value] : truth) {
        real.settings[key] = value;
    }
    simulator = makeSimulator(*makeCatalog(real).value(), clock);

    const CatalogPtr catalog = makeCatalog(config).value();
    LinkConfig linkConfig = catalog->profile().link;
    linkConfig.framing = framing;
    linkConfig.medium =
        framing == modbus::Framing::Tcp ? LinkConfig::Medium::Tcp : LinkConfig::Medium::Serial;
    auto stream =
        std::make_unique<SimulatedLine>(*simulator, clock, framing, linkConfig.clientOptions().characterTime);
    line = stream.get();
    link = std::make_unique<Link>(linkConfig, std::move(stream), clock, policy);
    link->setDevices({catalog});
    link->client().setObserver([this](const modbus::Traffic& traffic) {
        if (traffic.kind == modbus::Traffic::Kind::Request) {
            requests.push_back(traffic);
        } else if (traffic.kind == modbus::Traffic::Kind::Reply) {
            replies.push_back(traffic);
        }
    });
}

Reading Rig::read(std::string_view name) {
    const auto point = driver().catalog().find(name);
    return point ? driver().read(*point) : Reading{.error = point.error()};
}

std::string Rig::text(std::string_view name) {
    const Reading reading = read(name);
    return reading.good() ? reading.text() : reading.error->id;
}

std::string Rig::write(const std::vector<Edit>& edits, Consent consent) {
    const auto planned = plan(edits);
    const auto error = planned ? applyPlan(driver(), *planned, consent).error : planned.error();
    return error ? error->id : "ok";
}

std::string Rig::brokenRules() const {
    return join(simulator->brokenRules(), ",");
}

std::string Rig::writesSent() const {
    std::vector<std::string> writes;
    for (const modbus::Traffic& traffic : requests) {
        if (!link->drivers().begin()->second->catalog().isRead(traffic.request)) {
            writes.push_back(toHex(traffic.request));
        }
    }
    return join(writes, " | ");
}

}  // namespace panelside::test
