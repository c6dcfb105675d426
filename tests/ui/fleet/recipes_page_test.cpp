#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QListWidget>
#include <QTableWidget>
#include <QTemporaryDir>

#include "tests/support/registry.h"
#include "tests/ui/fleet/oven_row.h"
#include "ui/session/recipes/plant_recipes.h"

using namespace panelside;
using test::OvenRow;

class RecipesPageTest : public QObject {
    Q_OBJECT

    static QString contents(const Recipe& recipe) {
        std::vector<std::string> parts;
        for (const SharedValue& value : recipe.values) {
            parts.push_back(join({value.point, value.text}, "="));
        }
        return QString::fromStdString(join(parts, " "));
    }
    static void tick(OvenRow& row, const std::string& point) {
        auto& table = row.desk.find<QTableView>("recipeValues");
        const QRect title = table.visualRect(row.desk.cellOf(table, point).siblingAtColumn(0));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {title.left() + 10, title.center().y()});
    }

private slots:
    void aTypedRecipeWithAProgramGoesToAllOvens() {
        OvenRow row(3);
        row.put(2, {{"C9", "300"}});
        row.desk.clickInPlant("Recipes");
        row.desk.click("newRecipe");
        auto& table = row.desk.find<QTableView>("recipeValues");
        const QAbstractItemModelTester tester(table.model());
        row.desk.editCell(table, row.desk.cellOf(table, "OUTH"), "120");
        QVERIFY(row.desk.bannerText("status").contains("100"));
        row.desk.editCell(table, row.desk.cellOf(table, "OUTH"), "80");
        row.desk.editCell(table, row.desk.cellOf(table, "INP2"), "J");
        row.desk.clickTab("Program");
        QGuiApplication::clipboard()->setText("80\t10\t100\n160,5\t30\t90\n");
        QTest::keyClick(&row.desk.find("segments"), Qt::Key_V, Qt::ControlModifier);
        row.desk.click("save");
        QCOMPARE(row.desk.bannerText("status"), "Give the recipe a name.");
        row.desk.type("recipeName", "Primer");
        row.desk.click("save");
        QCOMPARE(contents(recipesOf(row.desk.plant).at(0)), "OUTH=80 INP2=j");

        row.desk.clickInPlant("Oven 1");
        row.clicks = 0;
        row.desk.clickInPlant("Recipes");
        row.desk.click("allDevices");
        row.desk.click("applyRecipe");
        QVERIFY(row.desk.writeReviewed().startsWith("Devices done: 3 of 3."));
        QCOMPARE(row.clicks, 5);
        QCOMPARE(row.held("C2") + " " + row.held("C9"), "160.5 160.5 160.5 0.0 0.0 0.0");
        row.desk.click("applyRecipe");
        EVENTUALLY_EQUAL(row.desk.bannerText("status"), "The devices hold these values already.");
    }

    void aRecipeIsMadeFromADeviceAndKept() {
        const QTemporaryDir folder;
        OvenRow row(2);
        row.put(1, {{"SV", "175"}, {"P1", "7"}});
        row.desk.clickInPlant("Recipes");
        row.desk.click("newRecipe");
        row.desk.type("recipeName", "Topcoat");
        row.desk.choose("source", QString::number(row.ovens[1]->id()));
        EVENTUALLY(row.desk.bannerText("status").startsWith("These are the values of Oven 2."));
        tick(row, "SV");
        tick(row, "P1");
        row.desk.click("save");
        row.desk.click("duplicateRecipe");
        row.desk.click("editRecipe");
        tick(row, "P1");
        row.desk.click("save");
        VERIFY_OK(row.desk.plant.saveAs(folder.filePath("row.panelside")));
        row.desk.plant.replace({});
        VERIFY_OK(row.desk.plant.open(folder.filePath("row.panelside")));
        const Recipes recipes = recipesOf(row.desk.plant);
        QCOMPARE(contents(recipes.at(0)) + "|" + contents(recipes.at(1)), "SV=175.0 P1=7.0|SV=175.0");
        QVERIFY(!recipes.at(0).segments);
        row.desk.clickInPlant("Recipes");
        row.desk.click("removeRecipe");
        QCOMPARE(row.desk.find<QListWidget>("recipes").item(0)->text(), "Topcoat (2)");
    }

    void withNoRecipeThePageOnlySaysHowToMakeOne() {
        OvenRow row(1);
        row.desk.clickInPlant("Recipes");
        const auto shown = [&] {
            QStringList names;
            for (const char* name : {"newRecipe", "editRecipe", "contents", "applyRecipe"}) {
                if (row.desk.isShown(name)) {
                    names += name;
                }
            }
            return names.join(' ');
        };
        QVERIFY(row.desk.bannerText("notes").contains("Click New"));
        QCOMPARE(shown(), "newRecipe");
        row.desk.click("newRecipe");
        row.desk.type("recipeName", "Primer");
        auto& table = row.desk.find<QTableView>("recipeValues");
        row.desk.editCell(table, row.desk.cellOf(table, "OUTH"), "80");
        row.desk.click("save");
        EVENTUALLY_EQUAL(shown(), "newRecipe editRecipe contents applyRecipe");
        row.desk.click("removeRecipe");
        QCOMPARE(shown(), "newRecipe");
    }

    void aRecipeIsMadeFromABackup() {
        OvenRow row(1);
        row.desk.clickInPlant("Recipes");
        row.desk.click("newRecipe");
        row.desk.type("recipeName", "As delivered");
        row.desk.click("sourceFile");
        row.desk.chooseFile(test::sourcePath("data/formats/backup-v1.json"));
        row.desk.click("tickAll");
        row.desk.click("save");
        const QString values = contents(recipesOf(row.desk.plant).at(0));
        QVERIFY2(values.contains("B0.P0=12000") && !values.contains("address"), qPrintable(values));
    }
};

PANELSIDE_TEST(RecipesPageTest)
#include "recipes_page_test.moc"
