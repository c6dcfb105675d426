#pragma once

#include "core/modbus/client.h"

namespace panelside {

/// A change of configuration that fits what came instead of a reply: a device setting, or the link's framing.
/// Another unit number is never offered, since that may be another device.
struct Cure {
    std::string setting;
    std::string value;
    std::optional<modbus::Framing> framing;

    bool operator==(const Cure&) const = default;
};

std::optional<Cure> cureFor(const Error& error);

}  // namespace panelside
