#pragma once

#include "core/simulation/memory_simulator.h"
#include "tests/support/rig.h"

namespace panelside::test {

/// A device with a user's profile of these entries of "points".
inline DeviceConfig listedDevice(const std::string& points, const Settings& settings = {},
                                 const std::string& members = {}) {
    return {.name = "Listed",
            .type = "listed",
            .settings = settings,
            .profile = R"({"format": "panelside-profile", "version": 1, "id": "listed", "name": "Listed", )" +
                       members + R"("points": [)" + points + "]}"};
}

class ListedRig : public Rig {
public:
    using Rig::Rig;

    std::uint16_t& hr(int address) {
        return device<MemorySimulator>().at(modbus::Table::HoldingRegister, address);
    }

    /// The values or error ids, read together, and then each request as first address and count.
    std::string readTogether(const std::vector<std::string>& names) {
        requests.clear();
        std::vector<std::string> parts;
        for (const Reading& reading : driver().read(driver().catalog().findAll(names).value())) {
            parts.push_back(reading.good() ? reading.text() : reading.error->id);
        }
        parts.emplace_back("by");
        for (const modbus::Traffic& traffic : requests) {
            parts.push_back(std::to_string(wordAt(traffic.request, 1)) + "+" +
                            std::to_string(traffic.request[4]));
        }
        return join(parts, " ");
    }
};

}  // namespace panelside::test
