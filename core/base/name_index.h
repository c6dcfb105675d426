#pragma once

#include <unordered_map>

#include "core/base/strings.h"

namespace panelside {

struct NameHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view name) const;
};

struct NameEqual {
    using is_transparent = void;
    bool operator()(std::string_view a, std::string_view b) const { return sameName(a, b); }
};

/// By name in any letter case, for lists so long that sorting them is felt.
template <typename Value, typename Name = std::string>
using NameIndex = std::unordered_map<Name, Value, NameHash, NameEqual>;

}  // namespace panelside
