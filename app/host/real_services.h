#pragma once

#include "app/host/meeting_place.h"
#include "ui/session/services.h"

namespace panelside {

/// Real ports, sockets and files.
Services realServices(Role role = Role::Window);

}  // namespace panelside
