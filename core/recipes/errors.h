#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kRecipeUnnamed{"recipe.unnamed", ErrorKind::Input};
inline constexpr ErrorCode kRecipeEmpty{"recipe.empty", ErrorKind::Input};
// Facts: recipe.
inline constexpr ErrorCode kRecipeNameTaken{"recipe.name-taken", ErrorKind::Input};
// Facts: recipe, known.
inline constexpr ErrorCode kNoSuchRecipe{"recipe.unknown", ErrorKind::Input};
// Facts: recipe, device.
inline constexpr ErrorCode kRecipeForOtherKind{"recipe.other-kind", ErrorKind::Input};
// The cause says why.
inline constexpr ErrorCode kProgramNotTaken{"recipe.segments-not-taken", ErrorKind::Input};

}  // namespace panelside::errc
