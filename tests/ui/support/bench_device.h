#pragma once

#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "tests/ui/support/desk.h"

namespace panelside::test {

/// A simulator on a loopback port, which the project may take for any type, and which can be switched off.
class BenchDevice {
public:
    BenchDevice(Desk& desk, const std::string& real, DeviceConfig listed, HostOptions options = {})
        : simulator_(makeSimulator(*makeCatalog({.type = real}).value(), systemClock())) {
        LinkConfig link{.medium = LinkConfig::Medium::Tcp, .host = "127.0.0.1", .tcpPort = 0};
        link.framing = options.faults.empty() ? modbus::Framing::Tcp : modbus::Framing::Rtu;
        host_ = ServerHost::start(simulator_, link, std::move(options)).value();
        link.tcpPort = host_->tcpPort();
        link.timeoutMs = 3000;
        live_ = desk.plant.device(desk.plant.putDevice(std::move(listed), link).value());
        desk.window.showDevice(live_->id());
    }

    LiveDevice& live() const { return *live_; }
    void switchOff() { host_.reset(); }

private:
    std::shared_ptr<Simulator> simulator_;
    std::unique_ptr<ServerHost> host_;
    LiveDevice* live_ = nullptr;
};

}  // namespace panelside::test
