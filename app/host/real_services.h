#pragma once

#include "ui/session/services.h"

namespace panelside {

/// Real ports, sockets and files.
Services realServices();

}  // namespace panelside
