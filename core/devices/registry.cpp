#include "core/devices/apb/apb_driver.h"
#include "core/devices/apb/apb_simulator.h"
#include "core/devices/dam/dam_driver.h"
#include "core/devices/dam/dam_simulator.h"
#include "core/devices/device_type.h"
#include "core/devices/generic/generic_catalog.h"
#include "core/devices/generic/generic_simulator.h"
#include "core/devices/p900x/p900x_driver.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "core/devices/r6/r6_driver.h"
#include "core/devices/r6/r6_simulator.h"
#include "core/devices/slimline/slimline_driver.h"
#include "core/devices/slimline/slimline_simulator.h"

namespace panelside {

const std::vector<DeviceType>& deviceTypes() {
    static const std::vector<DeviceType> types = {
        deviceTypeOf<apb::ApbCatalog, apb::ApbDriver, apb::ApbSimulator>("apb"),
        deviceTypeOf<p900x::P900xCatalog, p900x::P900xDriver, p900x::P900xSimulator>("p900x"),
        deviceTypeOf<slimline::SlimLineCatalog, slimline::SlimLineDriver, slimline::SlimLineSimulator>(
            "slimline"),
        deviceTypeOf<dam::DamCatalog, dam::DamDriver, dam::DamSimulator>("dam", Loops::None),
        deviceTypeOf<r6::R6Catalog, r6::R6Driver, r6::R6Simulator>("r6", Loops::None),
        deviceTypeOf<generic::GenericCatalog, Driver, generic::GenericSimulator>("generic"),
    };
    return types;
}

}  // namespace panelside
