#include "app/transport/loopback_link.h"

#include "app/transport/server_host.h"
#include "core/devices/factory.h"

namespace panelside {
namespace {

class LoopbackLink final : public SimulatedLink {
public:
    LoopbackLink(std::shared_ptr<SimulatedBus> bus, std::unique_ptr<ServerHost> host, LinkConfig address)
        : bus_(std::move(bus)), host_(std::move(host)), address_(std::move(address)) {
        address_.tcpPort = host_->tcpPort();
    }

    LinkConfig address() const override { return address_; }

    void setDevices(const std::vector<CatalogPtr>& catalogs) override {
        host_->withServer([&] {
            auto old = std::exchange(devices_, {});
            for (const auto& entry : old) {
                bus_->remove(entry.second.simulator);
            }
            for (const CatalogPtr& catalog : catalogs) {
                const DeviceConfig& config = catalog->config();
                Device device = old[config.id];
                if (!device.simulator || device.type != config.type ||
                    device.simulator->unit() != config.unit) {
                    device = {config.type, makeSimulator(*catalog, systemClock())};
                }
                bus_->add(device.simulator);
                devices_[config.id] = std::move(device);
            }
        });
    }

    void withSimulator(int deviceId, const std::function<void(Simulator&)>& action) override {
        host_->withServer([&] { action(*devices_.at(deviceId).simulator); });
    }

private:
    struct Device {
        std::string type;
        std::shared_ptr<Simulator> simulator;
    };

    std::shared_ptr<SimulatedBus> bus_;
    std::unique_ptr<ServerHost> host_;
    LinkConfig address_;
    std::map<int, Device> devices_;
};

}  // namespace

Result<std::shared_ptr<SimulatedLink>> startLoopbackLink(const LinkConfig& link) {
    LinkConfig address = link;
    address.medium = LinkConfig::Medium::Tcp;
    address.host = "127.0.0.1";
    address.tcpPort = 0;
    auto bus = std::make_shared<SimulatedBus>();
    auto host = ServerHost::start(bus, address,
                                  {.baud = link.medium == LinkConfig::Medium::Serial ? link.serial.baud : 0});
    if (!host) {
        return fail(host.error());
    }
    return std::make_shared<LoopbackLink>(std::move(bus), std::move(*host), std::move(address));
}

}  // namespace panelside
