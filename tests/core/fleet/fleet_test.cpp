#include "core/devices/factory.h"
#include "core/files/errors.h"
#include "core/fleet/errors.h"
#include "core/fleet/link_names.h"
#include "core/fleet/plant_pairs.h"
#include "core/project/project.h"
#include "core/recipes/errors.h"
#include "core/recipes/recipe.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/files.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;

class FleetTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven(const std::string& name = "Oven", int unit = 1) {
        return {.name = name,
                .type = "p900x",
                .unit = unit,
                .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}};
    }
    static std::string sample() { return test::contentOf(test::sourcePath("data/formats/recipes-v1.json")); }
    /// "SV" for a value that is shared, and else the reason.
    static std::string fate(test::Rig& rig, const std::string& point, Picked picked = Picked::AsAWhole) {
        const Points points = rig.driver().catalog().findAll({point}).value();
        const SharedValues shared = valuesToShare(takeExcerpt(rig.driver(), points).value(), points, picked);
        return shared.values.empty() ? shared.leftOut.at(0).id : shared.values.front().point;
    }
    static std::string stepsFor(const Recipe& recipe, test::Rig& rig) {
        const Plan plan =
            planDifferences(rig.driver(), recipeEdits(recipe, rig.driver().catalog()).value()).value();
        std::vector<std::string> names;
        for (const Step& step : plan.steps) {
            names.push_back(step.point->name);
        }
        return applyPlan(rig.driver(), plan, Consent::Given).error ? "failed" : join(names, " ");
    }

private slots:
    void marksTheOddOnesOut() {
        const auto marks = [](const std::string& digits) {
            std::vector<std::optional<Value>> values;
            for (const char digit : digits) {
                values.push_back(digit == '?' ? std::nullopt : std::optional<Value>(Decimal(digit - '0')));
            }
            std::string text;
            for (const bool isOdd : oddOnesOut(values)) {
                text += isOdd ? 'x' : '.';
            }
            return text;
        };
        QCOMPARE(marks("1111"), "....");
        QCOMPARE(marks("1211?"), ".x...");
        QCOMPARE(marks("1123"), "..xx");
        QCOMPARE(marks("1122?"), "xxxx.");
        QCOMPARE(marks("1??"), "...");
        QCOMPARE(marks("??"), "..");
    }

    void identityAndLinkSettingsAreNeverShared() {
        for (const auto& [type, point] :
             {std::pair("p900x", "SN"), std::pair("p900x", "hr:154"), std::pair("apb", "address"),
              std::pair("dam", "net.ip"), std::pair("dam", "net.mask")}) {
            const CatalogPtr catalog = makeCatalog({.type = type}).value();
            VERIFY_ERROR(checkCopyable(*catalog, *catalog->find(point).value(), Picked::ByName),
                         errc::kOwnToOneDevice);
            VERIFY_ERROR(editFor(*catalog, {point, "1"}), errc::kOwnToOneDevice);
        }
        test::Rig listed(
            test::listedDevice(R"({"name": "Slave ID", "address": 0, "access": "rw", "kind": "setting"},
            {"name": "Limit", "address": 1, "access": "rw", "kind": "setting"},
            {"name": "P7", "address": 2, "access": "rw"})"));
        QCOMPARE(fate(listed, "Slave ID", Picked::ByName), std::string(errc::kNamedLikeLinkSetting.id));
        QCOMPARE(fate(listed, "Limit"), "Limit");
        QCOMPARE(fate(listed, "P7"), std::string(errc::kSharedOnlyByName.id));
        QCOMPARE(fate(listed, "P7", Picked::ByName), "P7");
    }

    void knowsLinkSettingsByTheirNames() {
        for (const char* name :
             {"Baud rate", "BAUDRATE", "ModbusAddr", "slave_id", "IPAddress1", "RS485 parity",
              "Serial number", "TCP port", "Unit ID", "通讯地址", "波特率", "本机站号"}) {
            QVERIFY2(readsLikeLinkSetting(name), name);
        }
        for (const char* name : {"Setpoint", "Trip level", "Transport speed", "Machine speed", "Command",
                                 "Unit", "Motor rpm", "温度设定值"}) {
            QVERIFY2(!readsLikeLinkSetting(name), name);
        }
    }

    void aDoubtfulValueStaysBehind() {
        test::Rig unanswered({.type = "p900x"});
        QCOMPARE(fate(unanswered, "SV"), "SV");
        QCOMPARE(fate(unanswered, "C1"), std::string(errc::kSourceUnconfirmed.id));
        QCOMPARE(fate(unanswered, "CAL"), std::string(errc::kSharedOnlyByName.id));
        QCOMPARE(fate(unanswered, "RAP", Picked::ByName), std::string(errc::kNoSetting.id));
        VERIFY_ERROR(programIn(test::savedFrom(unanswered)), errc::kProgramNotTaken);
        test::Rig running(oven());
        QCOMPARE(running.write({{"C1", "150"}, {"T1", "60"}, {"OU1", "100"}, {"RAP", "run"}}, Consent::Given),
                 "ok");
        QCOMPARE(fate(running, "SV"), std::string(errc::kSourceMomentary.id));
    }

    void aBlockOfAnotherTypeTakesNothing() {
        const auto plc = [](const std::string& type) {
            return makeCatalog({.type = "apb", .tags = {{"B0", {{"type", type}}}}}).value();
        };
        const CatalogPtr source = plc("on-delay");
        const SharedValue delay = sharedValue(*source, *source->find("B0.P0").value(), "5s");
        VERIFY_OK(editFor(*plc("on-delay"), delay));
        VERIFY_ERROR(editFor(*plc("off-delay"), delay), errc::kMeansOtherwise);
        QVERIFY(pointsSideBySide({source}).size() < 20);
    }

    void aRecipeWritesWhatDiffersAndClearsTheRestOfTheProgram() {
        const Recipe recipe = parseRecipes(sample()).value().at(0);
        test::Rig rig(oven());
        QCOMPARE(rig.write({{"C9", "300"}, {"P1", "12.5"}}, Consent::Given), "ok");
        const std::string steps = stepsFor(recipe, rig);
        QVERIFY2(steps.starts_with("AL1 ") && steps.ends_with(" C9") && steps.find("P1") == std::string::npos,
                 steps.c_str());
        QVERIFY(programIn(test::savedFrom(rig)).value() == *recipe.segments);
        QCOMPARE(rig.write({{"RAP", "run"}}), "ok");
        QCOMPARE(stepsFor(recipe, rig), "");
        QCOMPARE(rig.text("RAP") + rig.brokenRules(), "run");
    }

    void anAlarmLevelIsWrittenAgainWhenItsModeRescalesIt() {
        test::Rig rig(oven());
        QCOMPARE(rig.write({{"ALD1", "1"}, {"AL1", "50"}}), "ok");
        QCOMPARE(stepsFor({"Timer", {"p900x"}, {{"ALD1", "7"}, {"AL1", "50", "°C"}}}, rig), "ALD1 AL1");
        QCOMPARE(rig.text("AL1"), "50");
    }

    void recipesAreKeptAndChecked() {
        const Recipes recipes = parseRecipes(sample()).value();
        QVERIFY(parseRecipes(recipesJson(recipes)).value() == recipes);
        VERIFY_OK(checkSection(kRecipesSection, sample()));
        for (const auto& [from, to] :
             {std::pair("\"values\"", "\"valeus\""), std::pair("\"30\", ", ""),
              std::pair("\"80\"", "\"hot\""), std::pair("\"version\": 1", "\"version\": 2")}) {
            QVERIFY2(!checkSection(kRecipesSection, test::replaced(sample(), from, to)), to);
        }
        VERIFY_ERROR(withRecipe(recipes, {" primer ", {"p900x"}, {{"P1", "1"}}}), errc::kRecipeNameTaken);
        VERIFY_ERROR(withRecipe(recipes, {"Other", {"p900x"}}), errc::kRecipeEmpty);
        VERIFY_ERROR(withRecipe(Recipes(1000, recipes.at(0)), {"Other", {"p900x"}, {{"P1", "1"}}}),
                     errc::kTooManyEntries);
        VERIFY_ERROR(recipeEdits(recipes.at(0), *makeCatalog({.type = "dam"}).value()),
                     errc::kRecipeForOtherKind);
        const CatalogPtr catalog = makeCatalog(oven()).value();
        VERIFY_ERROR(recipeEdits({"Edited", {"p900x"}, {{"SN", "1"}}}, *catalog), errc::kOwnToOneDevice);
        VERIFY_ERROR(recipeEdits({"Edited", {"p900x"}, {{"RAP", "run"}}}, *catalog), errc::kNoSetting);
    }

    void pairsByNameAndThenByPlace() {
        const auto catalog = [](const std::string& name, int unit) {
            return makeCatalog(oven(name, unit)).value();
        };
        const Backup backup{.devices = {{catalog("A", 1), "COM1"},
                                        {catalog("Old", 2), "COM1"},
                                        {catalog("Gone", 3), "COM2"}}};
        std::vector<std::string> pairs;
        for (const PlantPair& pair : pairWithBackup({{catalog("Renamed", 2), "COM1"},
                                                     {catalog("New", 1), "COM1"},
                                                     {catalog("a", 7), "COM1"},
                                                     {makeCatalog({.name = "Bare"}).value(), "COM3"}},
                                                    backup)) {
            pairs.push_back(pair.name());
            pairs.push_back(pair.lack() ? pair.lack()->id : pair.saved->name());
        }
        QCOMPARE(join(pairs, " "), "Renamed Old New fleet.not-in-backup a A Gone fleet.not-in-project");
    }
};

PANELSIDE_TEST(FleetTest)
#include "fleet_test.moc"
