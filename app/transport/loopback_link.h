#pragma once

#include "core/simulation/simulated_link.h"

namespace panelside {

/// A simulated serial line keeps its framing and its speed, carried over the socket.
Result<std::shared_ptr<SimulatedLink>> startLoopbackLink(const LinkConfig& link);

}  // namespace panelside
