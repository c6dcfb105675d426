#pragma once

#include "core/modbus/link_config.h"

namespace panelside {

/// Refuses settings that cannot work together.
Status checkLink(const LinkConfig& link);

}  // namespace panelside
