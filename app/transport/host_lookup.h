#pragma once

#include <QHostAddress>
#include <functional>

#include "core/modbus/link_config.h"

namespace panelside {

/// The addresses of a link's host, never none, in the order in which to try them.
using HostLookup = std::function<Result<QList<QHostAddress>>(const LinkConfig&)>;

/// Asks the system, unless the host is an address already.
Result<QList<QHostAddress>> lookUpHost(const LinkConfig& link);

}  // namespace panelside
