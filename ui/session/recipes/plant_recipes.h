#pragma once

#include "core/recipes/recipe.h"
#include "ui/session/fleet/fleet_edits.h"

namespace panelside {

Recipes recipesOf(const Plant& plant);
/// As withRecipe. Each is one step of Undo.
Status saveRecipe(Plant& plant, const Recipe& recipe, const std::string& replaced = {});
void removeRecipe(Plant& plant, const std::string& name);

LiveDevices devicesOfKind(const Plant& plant, const DeviceKind& kind);
/// Those of the plant's devices of that kind. With no such device, a built-in type's own.
std::vector<CatalogPtr> catalogsOfKind(const Plant& plant, const DeviceKind& kind);

/// Each writes what differs from the recipe, or is refused as a whole.
std::vector<DeviceJob> recipeJobs(const Recipe& recipe, const std::vector<int>& deviceIds);

}  // namespace panelside
