#include "app/cli/recipes/recipe_verb.h"

#include "app/cli/fleet/write_many.h"
#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/changes/changes.h"
#include "core/recipes/recipe.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct RecipeVerb {
    Q_DECLARE_TR_FUNCTIONS(RecipeVerb)
};

Result<Recipes> recipesFrom(const Invocation& call) {
    if (!call.has("project") || call.arguments().empty() == call.has("name")) {
        return fail(usageError(RecipeVerb::tr(
            "Give --project alone to list the recipes, or with a recipe and one --name for each device.")));
    }
    return loadProject(diskFiles(), call.value("project")).and_then([](Project project) {
        return parseRecipes(project.sections[kRecipesSection]);
    });
}

void printRecipes(const Invocation& call, const Recipes& recipes) {
    Json items = Json::array();
    std::vector<QStringList> rows;
    for (const Recipe& recipe : recipes) {
        Json values = Json::object();
        QStringList parts;
        for (const SharedValue& value : recipe.values) {
            values[value.point] = value.text;
            parts += qs(value.point) + "=" + qs(value.text);
        }
        Json segments;
        if (recipe.segments) {
            segments = program::usedCount(*recipe.segments);
            parts += RecipeVerb::tr("Program segments: %1").arg(program::usedCount(*recipe.segments));
        }
        items.push_back(
            {{"name", recipe.name}, {"type", recipe.kind.type}, {"values", values}, {"segments", segments}});
        rows.push_back({qs(recipe.name), qs(recipe.kind.type), parts.join(' ')});
    }
    if (call.wantsJson()) {
        printJson(items);
    } else if (rows.empty()) {
        Invocation::print(RecipeVerb::tr("The project has no recipes."));
    } else {
        printTable(rows);
    }
}

Result<std::vector<DeviceWrite>> recipeWrites(const Invocation& call, const Recipe& recipe) {
    const auto targets = namedTargets(call);
    if (!targets) {
        return fail(targets.error());
    }
    std::vector<DeviceWrite> writes;
    for (const Target& target : *targets) {
        const auto edits = recipeEdits(recipe, *target.catalog);
        if (!edits) {
            return fail(edits.error());
        }
        writes.push_back({target, *edits});
    }
    return writes;
}

int runRecipe(const Invocation& call) {
    const auto recipes = recipesFrom(call);
    if (!recipes) {
        return Invocation::failWith(recipes.error());
    }
    if (call.arguments().empty()) {
        printRecipes(call, *recipes);
        return kDone;
    }
    const auto writes = recipeNamed(*recipes, call.arguments().front()).and_then([&](const Recipe& recipe) {
        return recipeWrites(call, recipe);
    });
    if (!writes) {
        return Invocation::failWith(writes.error());
    }
    return writeToMany(call, *writes, [&](Connection& connection, const std::vector<Edit>& edits) {
        auto plan = planDifferences(connection.driver(), edits, untilInterrupted());
        if (!plan && !call.has("dry-run")) {
            logUnsent(connection.driver(), edits, plan.error());
        }
        return plan;
    });
}

}  // namespace

Verb recipeVerb() {
    Options options = deviceOptions();
    options.removeIf([](const QCommandLineOption& option) {
        return !QStringList{"project", "name", "set", "timeout", "retries"}.contains(
            option.names().constFirst());
    });
    return {"recipe",
            "--project FILE [RECIPE --name NAME... [--dry-run] [--yes]]",
            RecipeVerb::tr("List a project's recipes, or write what differs from one to the named devices."),
            options + writeOptions(),
            0,
            1,
            runRecipe};
}

}  // namespace panelside::cli
