#pragma once

#include <set>

#include "core/modbus/server.h"

namespace panelside::test {

/// A plain device in which every register starts with a value of its own, so that a mix-up shows.
class MemoryServer : public modbus::Server {
public:
    static std::uint16_t initialValue(int address) { return static_cast<std::uint16_t>(1000 + 7 * address); }

    MemoryServer();
    std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override;

    std::set<int> units{1};
    /// Each serves both of its tables.
    Words registers;
    Words bits;
    /// Addresses that get exception 02.
    std::set<int> refused;
    int reads = 0;
    int writes = 0;
};

}  // namespace panelside::test
