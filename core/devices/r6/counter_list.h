#pragma once

#include <set>

#include "core/drivers/bus.h"

namespace panelside::r6 {

/// The controller's list of counter IDs, which its pendant may change between any two requests.
class CounterList {
public:
    explicit CounterList(Bus& bus) : bus_(bus) {}

    /// Reads until two passes agree, or one agrees with the last list. Filler is left out.
    Result<IdList> read();
    /// By a list that is at most a few seconds old.
    Result<bool> contains(std::uint32_t id);

private:
    Result<IdList> readOnce();

    Bus& bus_;
    /// As it was read, filler included.
    std::optional<IdList> lastPass_;
    std::set<std::uint32_t> known_;
    Instant knownAt_;
};

}  // namespace panelside::r6
