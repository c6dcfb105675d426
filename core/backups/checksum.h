#pragma once

#include "core/files/json_view.h"

namespace panelside {

/// Of a device's content apart from its "checksum". White space, the order of members and letter case
/// do not count. It detects accidents; it is no signature.
std::string contentChecksum(const Json& device);

}  // namespace panelside
