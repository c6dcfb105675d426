#pragma once

#include <array>

#include "core/drivers/bus.h"

namespace panelside::p900x {

/// What a reply of several registers holds. The manual shows single reads only.
enum class Layout {
    Single,  ///< Not to be relied on: read one menu a request.
    Packed,  ///< Consecutive menus.
    Sparse,  ///< Consecutive addresses, with zeros between the menus.
};

/// A table of menus, `stride` addresses apart.
struct Area {
    int first;
    int last;
    int stride;
    int maxRegisters;
    /// From here on the menus are settings, which hold still while they are compared.
    int probeStart;
    int probeCount;

    bool holds(int address) const {
        return address >= first && address <= last && (address - first) % stride == 0;
    }
};

inline constexpr std::array<Area, 3> kAreas = {{
    {.first = 0, .last = 52, .stride = 2, .maxRegisters = 16, .probeStart = 12, .probeCount = 16},
    {.first = 128, .last = 162, .stride = 2, .maxRegisters = 16, .probeStart = 132, .probeCount = 12},
    {.first = 256, .last = 1332, .stride = 4, .maxRegisters = 10, .probeStart = 256, .probeCount = 10},
}};

/// Compares a block with single reads. Nothing if that proves neither layout, as when all is zero.
std::optional<Layout> probeLayout(Bus& bus, const Area& area);

}  // namespace panelside::p900x
