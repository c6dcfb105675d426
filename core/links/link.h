#pragma once

#include "core/drivers/driver.h"
#include "core/modbus/link_config.h"

namespace panelside {

/// One port or socket with the drivers of its devices. For one thread.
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

private:
    std::unique_ptr<modbus::ByteStream> stream_;
    modbus::Client client_;
    Line line_;
    std::map<int, std::unique_ptr<Driver>> drivers_;
};

}  // namespace panelside
