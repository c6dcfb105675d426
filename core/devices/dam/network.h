#pragma once

#include "core/base/bytes.h"
#include "core/base/error.h"

namespace panelside::dam {

/// Address, gateway and mask take this many words of file 1. The MAC address follows them.
inline constexpr int kAddressWords = 6;
inline constexpr int kNetworkWords = 9;

bool isMask(std::uint32_t mask);
/// Not zero, loopback, multicast or reserved.
bool isHostAddress(std::uint32_t address);

struct Network {
    /// From the first kAddressWords of file 1.
    explicit Network(WordView words);

    /// Whether the file is laid out as we believe. Without that, nothing may be written to it.
    Status checkPlausible() const;
    /// Whether a module with these settings could be reached.
    Status checkUsable() const;
    std::vector<Error> warnings() const;

    std::uint32_t ip;
    std::uint32_t gateway;
    std::uint32_t mask;
};

}  // namespace panelside::dam
