#pragma once

#include <memory>
#include <vector>

#include "core/modbus/link_config.h"

namespace panelside {

/// A closed serial port or socket. It blocks, and needs no running event loop, but its thread must be
/// the main one or a QThread.
std::unique_ptr<modbus::ByteStream> makeStream(const LinkConfig& config);

/// The serial ports present now, USB adapters first.
std::vector<PortInfo> listPorts();

}  // namespace panelside
