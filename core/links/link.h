#pragma once

#include "core/drivers/driver.h"
#include "core/listen/receiver.h"
#include "core/modbus/link_config.h"

namespace panelside {

/// One port or socket with the drivers of its devices. For one thread.
/// On a link that only listens, or whose settings cannot work, the client is not joined to the stream at all,
/// and every request fails with the reason.
class Link {
public:
    Link(const LinkConfig& config, std::unique_ptr<modbus::ByteStream> stream, Clock& clock,
         const WritePolicy& policy);
    /// Waits out the devices' pauses, which also bind whoever opens the line next.
    ~Link();
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;

    /// A device whose catalog is the same as before keeps its driver, with all that it has learned.
    void setDevices(const std::vector<CatalogPtr>& catalogs);
    /// Null if there is no such device.
    Driver* driver(int deviceId);
    const std::map<int, std::unique_ptr<Driver>>& drivers() const { return drivers_; }
    modbus::Client& client() { return client_; }
    const LinkConfig& config() const { return config_; }
    listening::Receiver receiver() { return {*stream_, client_.clock()}; }

private:
    LinkConfig config_;
    std::unique_ptr<modbus::ByteStream> stream_;
    /// What the client gets instead, if it may not have the stream.
    std::unique_ptr<modbus::ByteStream> barrier_;
    modbus::Client client_;
    Line line_;
    std::map<int, std::unique_ptr<Driver>> drivers_;
};

}  // namespace panelside
