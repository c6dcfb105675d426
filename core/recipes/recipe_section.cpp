#include <nlohmann/json.hpp>

#include "core/recipes/recipe.h"

namespace panelside {
namespace {

constexpr const char* kRecipesFormat = "panelside-recipes";
constexpr int kRecipesVersion = 1;

program::Program readRecipeProgram(const JsonView& view) {
    const std::vector<JsonView> rows = view.items();
    program::Program segments;
    if (rows.size() > segments.size()) {
        view.reject();
    }
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const std::vector<JsonView> cells = rows[index].items();
        if (cells.size() != segments[index].size()) {
            rows[index].reject();
        }
        for (std::size_t field = 0; field < cells.size(); ++field) {
            const auto number = Decimal::parse(cells[field].literal());
            if (!number) {
                cells[field].reject();
            }
            segments[index][field] = *number;
        }
    }
    return segments;
}

Recipe readRecipe(const JsonView& view) {
    view.allowOnly({"name", "type", "list", "values", "program"});
    Recipe recipe{.name = view["name"].text(), .kind = {view["type"].text(), view.textOr("list")}};
    for (const JsonView& value : view.itemsOf("values")) {
        value.allowOnly({"point", "value", "unit", "block"});
        recipe.values.push_back(
            {value["point"].text(), value["value"].literal(), value.textOr("unit"), value.textOr("block")});
    }
    if (const auto segments = view.find("program")) {
        recipe.segments = readRecipeProgram(*segments);
    }
    return recipe;
}

void putUnlessEmpty(Json& object, const char* key, const std::string& text) {
    if (!text.empty()) {
        object[key] = text;
    }
}

Json recipeEntry(const Recipe& recipe) {
    Json entry = {{"name", recipe.name}, {"type", recipe.kind.type}};
    putUnlessEmpty(entry, "list", recipe.kind.list);
    entry["values"] = Json::array();
    for (const SharedValue& value : recipe.values) {
        Json item = {{"point", value.point}, {"value", value.text}};
        putUnlessEmpty(item, "unit", value.unit);
        putUnlessEmpty(item, "block", value.block);
        entry["values"].push_back(std::move(item));
    }
    if (recipe.segments) {
        entry["program"] = Json::array();
        for (int index = 0; index < program::usedCount(*recipe.segments); ++index) {
            const auto& [target, minutes, limit] = (*recipe.segments)[index];
            entry["program"].push_back(
                Json::array({target.toString(), minutes.toString(), limit.toString()}));
        }
    }
    return entry;
}

}  // namespace

Result<Recipes> parseRecipes(std::string_view json) {
    if (json.empty()) {
        return Recipes();
    }
    return readJson(parseDocument(json, kRecipesFormat, kRecipesVersion), [](const JsonView& view) {
        view.allowOnly({"format", "version", "recipes"});
        Recipes recipes;
        for (const JsonView& item : view.itemsOf("recipes")) {
            auto longer = withRecipe(std::move(recipes), readRecipe(item));
            if (!longer) {
                item.reject(longer.error());
            }
            recipes = std::move(*longer);
        }
        return recipes;
    });
}

std::string recipesJson(const Recipes& recipes) {
    Json entries = Json::array();
    for (const Recipe& recipe : recipes) {
        entries.push_back(recipeEntry(recipe));
    }
    return recipes.empty()
               ? std::string()
               : writeJson({{"format", kRecipesFormat}, {"version", kRecipesVersion}, {"recipes", entries}});
}

}  // namespace panelside
