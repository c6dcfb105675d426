#include "core/recipes/recipe.h"

#include <algorithm>
#include <set>

#include "core/files/errors.h"
#include "core/fleet/errors.h"
#include "core/recipes/errors.h"

namespace panelside {
namespace {

Result<std::vector<Edit>> segmentEdits(const program::Program& segments, const Catalog& target) {
    std::vector<Edit> edits;
    for (int index = 0; index < program::kSegmentCount; ++index) {
        for (int field = 0; field < program::kFieldCount; ++field) {
            edits.push_back({program::pointName(index, field), segments[index][field].toString()});
            const auto fits = target.find(edits.back().point).and_then([&](const PointPtr& point) {
                return target.check(*point, edits.back().text);
            });
            if (!fits) {
                return fail(fits.error());
            }
        }
    }
    return edits;
}

}  // namespace

Result<Recipe> recipeNamed(const Recipes& recipes, std::string_view name) {
    std::vector<std::string> known;
    for (const Recipe& recipe : recipes) {
        if (sameName(recipe.name, trimmed(name))) {
            return recipe;
        }
        known.push_back(recipe.name);
    }
    return fail(errc::kNoSuchRecipe, {{"recipe", name}, {"known", known.empty() ? "—" : join(known, ", ")}});
}

Result<Recipes> withRecipe(Recipes recipes, Recipe recipe, std::string_view replaced) {
    constexpr std::size_t mostRecipes = 1000;
    recipe.name = std::string(trimmed(recipe.name));
    if (recipe.name.empty()) {
        return fail(errc::kRecipeUnnamed);
    }
    if (!sameName(recipe.name, replaced) && recipeNamed(recipes, recipe.name)) {
        return fail(errc::kRecipeNameTaken, {{"recipe", recipe.name}});
    }
    if (recipe.values.empty() && !recipe.segments) {
        return fail(errc::kRecipeEmpty);
    }
    const auto old =
        std::ranges::find_if(recipes, [&](const Recipe& other) { return sameName(other.name, replaced); });
    if (old == recipes.end()) {
        if (recipes.size() >= mostRecipes) {
            return fail(errc::kTooManyEntries, {{"limit", mostRecipes}});
        }
        recipes.push_back(std::move(recipe));
    } else {
        *old = std::move(recipe);
    }
    return recipes;
}

bool takesProgram(const Catalog& catalog) {
    return catalog.config().profile.empty() && std::ranges::count(catalog.profile().panels, "program") > 0;
}

Points recipePoints(const Catalog& catalog) {
    const auto names = takesProgram(catalog) ? program::allPointNames() : std::vector<std::string>();
    const std::set<std::string, NameLess> segments(names.begin(), names.end());
    Points points = pointsToBackUp(catalog);
    std::erase_if(points, [&](const PointPtr& point) {
        return segments.contains(point->name) || !checkCopyable(catalog, *point, Picked::ByName);
    });
    return points;
}

Result<program::Program> programIn(const DeviceBackup& source) {
    program::Program segments;
    for (int index = 0; index < program::kSegmentCount; ++index) {
        for (int field = 0; field < program::kFieldCount; ++field) {
            const std::string name = program::pointName(index, field);
            const Reading* reading = source.find(name);
            const auto number = reading != nullptr ? Decimal::parse(reading->text()) : std::nullopt;
            if (!number || reading->unconfirmed) {
                const Error why(number ? errc::kSourceUnconfirmed : errc::kSourceUnread, {{"point", name}});
                return fail(Error(errc::kProgramNotTaken).because(why));
            }
            segments[index][field] = *number;
        }
    }
    return segments;
}

Result<std::vector<Edit>> recipeEdits(const Recipe& recipe, const Catalog& target) {
    if (kindOf(target) != recipe.kind) {
        return fail(errc::kRecipeForOtherKind, {{"recipe", recipe.name}, {"device", target.config().name}});
    }
    std::vector<Edit> edits;
    for (const SharedValue& value : recipe.values) {
        // The project's file may have been edited, so what the editor offers is checked again.
        auto edit = target.find(value.point)
                        .and_then([&](const PointPtr& point) {
                            return checkCopyable(target, *point, Picked::ByName);
                        })
                        .and_then([&] { return editFor(target, value); });
        if (!edit) {
            return fail(edit.error());
        }
        edits.push_back(std::move(*edit));
    }
    if (!recipe.segments) {
        return edits;
    }
    return segmentEdits(*recipe.segments, target).map([&](const std::vector<Edit>& segments) {
        edits.insert(edits.end(), segments.begin(), segments.end());
        return edits;
    });
}

}  // namespace panelside
