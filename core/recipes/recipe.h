#pragma once

#include "core/fleet/device_kind.h"
#include "core/fleet/shared_values.h"
#include "core/program/program.h"

namespace panelside {

inline constexpr const char* kRecipesSection = "recipes";

/// A named set of values for devices of one kind.
struct Recipe {
    std::string name;
    DeviceKind kind;
    std::vector<SharedValue> values;
    /// Replaces the whole program: the segments after its last one are cleared.
    std::optional<program::Program> segments;

    bool operator==(const Recipe&) const = default;
};

using Recipes = std::vector<Recipe>;

/// The project's section; an empty text is no recipes.
Result<Recipes> parseRecipes(std::string_view json);
std::string recipesJson(const Recipes& recipes);

Result<Recipe> recipeNamed(const Recipes& recipes, std::string_view name);
/// In place of the one called `replaced`, or else at the end. Refuses no name, a name in use and no content.
Result<Recipes> withRecipe(Recipes recipes, Recipe recipe, std::string_view replaced = {});

bool takesProgram(const Catalog& catalog);
/// What a recipe may hold besides a program: no live state, and nothing that belongs to one device.
Points recipePoints(const Catalog& catalog);
/// Only if every segment was read, and its scale is known.
Result<program::Program> programIn(const DeviceBackup& source);

/// All of the recipe, for planDifferences, or why the device cannot take all of it.
Result<std::vector<Edit>> recipeEdits(const Recipe& recipe, const Catalog& target);

}  // namespace panelside
