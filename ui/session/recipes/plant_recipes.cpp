#include "ui/session/recipes/plant_recipes.h"

#include <QCoreApplication>

#include "core/devices/factory.h"
#include "core/drivers/driver.h"
#include "core/drivers/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/language.h"

namespace panelside {
namespace {

struct PlantRecipes {
    Q_DECLARE_TR_FUNCTIONS(PlantRecipes)
};

}  // namespace

Recipes recipesOf(const Plant& plant) {
    // The section was checked when the project was opened.
    return parseRecipes(plant.section(kRecipesSection)).value_or(Recipes());
}

Status saveRecipe(Plant& plant, const Recipe& recipe, const std::string& replaced) {
    if (plant.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    return withRecipe(recipesOf(plant), recipe, replaced).map([&](const Recipes& recipes) {
        const EditStep step(plant, PlantRecipes::tr("save recipe %1").arg(qs(recipe.name)));
        plant.setSection(kRecipesSection, recipesJson(recipes));
    });
}

void removeRecipe(Plant& plant, const std::string& name) {
    Recipes recipes = recipesOf(plant);
    std::erase_if(recipes, [&](const Recipe& recipe) { return recipe.name == name; });
    const EditStep step(plant, PlantRecipes::tr("remove recipe %1").arg(qs(name)));
    plant.setSection(kRecipesSection, recipesJson(recipes));
}

LiveDevices devicesOfKind(const Plant& plant, const DeviceKind& kind) {
    LiveDevices devices = plant.devices();
    std::erase_if(devices, [&](const LiveDevice* device) { return kindOf(device->catalog()) != kind; });
    return devices;
}

std::vector<CatalogPtr> catalogsOfKind(const Plant& plant, const DeviceKind& kind) {
    std::vector<CatalogPtr> catalogs;
    for (const LiveDevice* device : devicesOfKind(plant, kind)) {
        catalogs.push_back(device->sharedCatalog());
    }
    if (catalogs.empty() && kind.list.empty()) {
        if (const auto builtIn = makeCatalog({.type = kind.type})) {
            catalogs.push_back(*builtIn);
        }
    }
    return catalogs;
}

std::vector<DeviceJob> recipeJobs(const Recipe& recipe, const std::vector<int>& deviceIds) {
    std::vector<DeviceJob> jobs;
    jobs.reserve(deviceIds.size());
    for (const int id : deviceIds) {
        jobs.push_back(
            {id, [recipe](Driver& driver, const Progress& progress) {
                 return recipeEdits(recipe, driver.catalog()).and_then([&](const std::vector<Edit>& edits) {
                     return planDifferences(driver, edits, progress);
                 });
             }});
    }
    return jobs;
}

}  // namespace panelside
