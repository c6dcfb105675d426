#include "core/devices/device_type.h"
#include "core/devices/p900x/p900x_driver.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "core/simulation/memory_simulator.h"

namespace panelside {

const std::vector<DeviceType>& deviceTypes() {
    static const std::vector<DeviceType> types = {
        deviceTypeOf<p900x::P900xCatalog, p900x::P900xDriver, p900x::P900xSimulator>("p900x"),
        deviceTypeOf<Catalog, Driver, MemorySimulator>("generic"),
    };
    return types;
}

}  // namespace panelside
