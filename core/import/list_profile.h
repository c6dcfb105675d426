#pragma once

#include "core/import/register_list.h"

namespace panelside::import {

/// The id of every profile that was made from a list.
inline constexpr std::string_view kImportedType = "imported";
/// The setting for values whose word order the list leaves unsaid.
inline constexpr std::string_view kWordOrderSetting = "word-order";

/// A profile's JSON with the list's good rows as points.
std::string profileOfList(const RegisterList& list, const std::string& name,
                          std::string_view id = kImportedType);

}  // namespace panelside::import
