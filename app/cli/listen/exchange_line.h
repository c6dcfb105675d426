#pragma once

#include "core/drivers/catalog.h"
#include "core/modbus/client.h"

namespace panelside::cli {

/// What `listen` prints of an answered request, without the line end. Addresses that the catalog has no name
/// for go by their raw names.
std::string exchangeLine(const Catalog& catalog, const modbus::Traffic& exchange, bool asJson);

}  // namespace panelside::cli
