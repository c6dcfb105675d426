#pragma once

#include <QDialog>

#include "tests/ui/support/tour.h"
#include "ui/session/recipes/plant_recipes.h"

namespace panelside::test {

/// The recipes of the demo plant, and the review for its two ovens.
inline void tourManyDevices(Desk& desk, int settleMs, const Visitor& visit) {
    const auto visitAndClose = [&](const QString& name) {
        auto& dialog = desk.find<QDialog>(name);
        QTest::qWait(settleMs);
        visit(name, dialog);
        dialog.reject();
        desk.window.activateWindow();
        QCoreApplication::processEvents();
    };
    QVERIFY(desk.plant.openDemo().has_value());
    const program::Program segments = {{{Decimal(80), Decimal(10), Decimal(100)}}};
    QVERIFY(saveRecipe(desk.plant, {"R1", {"p900x"}, {{"P1", "12.5"}}, segments}).has_value());
    desk.window.showPage("recipes");
    desk.click("allDevices");
    visit("recipes-filled", desk.window);
    desk.click("editRecipe");
    visitAndClose("recipeDialog");
    desk.click("applyRecipe");
    desk.find("answer");
    visitAndClose("fleetReview");
}

}  // namespace panelside::test
