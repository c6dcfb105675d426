#pragma once

#include <set>

#include "core/modbus/pdu.h"

namespace panelside {

/// No request reaches from below such an address to it or beyond.
using Cuts = std::set<std::pair<modbus::Table, int>>;

struct ReadLimits {
    int maxRegisters = modbus::kMaxReadRegisters;
    int maxBits = modbus::kMaxReadBits;
    /// The most unwanted addresses in a row that a request may read across.
    int maxGap = modbus::kMaxReadBits;
    Cuts cuts;
    /// No manual vouches for the gaps, so a read across one counts only once separate reads have agreed.
    bool gapsNeedProof = false;
};

struct PlannedRead {
    modbus::Range range;
    /// Indices of the wanted ranges that it covers, in address order.
    std::vector<std::size_t> covers;
};

/// The cheapest requests within the limits that cover every wanted range whole.
/// A request costs `requestCost` bytes' time, besides its data.
std::vector<PlannedRead> planReads(std::span<const modbus::Range> wanted, const ReadLimits& limits,
                                   int requestCost);

}  // namespace panelside
