#include "core/scan/identify.h"

#include "core/base/strings.h"
#include "core/modbus/identification.h"

namespace panelside {

std::string SelfDescription::text() const {
    std::vector<std::string> parts = {vendor, product, revision, serverId};
    std::erase(parts, "");
    return join(parts, " ");
}

SelfDescription askSelfDescription(modbus::Client& client, modbus::Request model) {
    constexpr std::uint8_t lastBasicObject = 2;
    model.effect = modbus::Effect::Read;
    model.retries = 0;
    std::map<int, std::string> objects;
    for (std::optional<std::uint8_t> first = 0; first && *first <= lastBasicObject;) {
        model.pdu = modbus::deviceIdRequest(*first);
        auto part = modbus::parseDeviceId(client.transact(model).value_or(modbus::Pdu()));
        first = part && part->next > first ? part->next : std::nullopt;
        if (part) {
            objects.merge(part->objects);
        }
    }
    SelfDescription description{objects[0], objects[1], objects[2]};
    if (description.text().empty()) {
        model.pdu = {modbus::kReportServerId};
        description.serverId = modbus::serverIdText(client.transact(model).value_or(modbus::Pdu()));
    }
    return description;
}

}  // namespace panelside
