#include "core/overview/main_values.h"

#include "core/devices/factory.h"
#include "core/project/project.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;

class MainValuesTest : public QObject {
    Q_OBJECT

    static std::string mainOf(const DeviceConfig& device, const MainValueChoices& choices = {}) {
        std::vector<std::string> names;
        for (const PointPtr& point : mainValuesOf(*makeCatalog(device).value(), choices)) {
            names.push_back(point->name);
        }
        return join(names, ",");
    }

private slots:
    void theProfileLeadsAndLabelsFollow() {
        QCOMPARE(mainOf({.type = "p900x"}), "PV1,SV,MV");
        QCOMPARE(mainOf({.type = "r6"}), "last-cycle-time,mode,alarm");
        QCOMPARE(mainOf({.type = "dam"}), "DI1,DO1");
        QCOMPARE(
            mainOf({.type = "apb", .tags = {{"I0", {{"label", "Door"}}}, {"AI3", {{"label", "Level"}}}}}),
            "running,AI3,I0");
        QCOMPARE(mainOf({.type = "generic"}), "");
    }

    void aListGivesItsMeasurementsUnlessItSays() {
        const std::string points = R"({"name": "Set", "address": 0, "access": "rw"},
            {"name": "Events", "address": 1, "clearsOnRead": true}, {"name": "Flow", "address": 2})";
        QCOMPARE(mainOf(test::listedDevice(points)), "Flow,Set");
        QCOMPARE(mainOf(test::listedDevice(points, {}, R"("main": ["set", "Events", "Gone"], )")), "Set");
        QVERIFY(!makeCatalog(test::listedDevice(points, {}, R"("main": "Set", )")));
    }

    void theEngineersChoiceHoldsWhileItsPointsExist() {
        const MainValueChoices choices = {{1, {"MV", "Gone"}}, {2, {"Gone"}}};
        QCOMPARE(mainOf({.id = 1, .type = "p900x"}, choices), "MV");
        QCOMPARE(mainOf({.id = 2, .type = "p900x"}, choices), "PV1,SV,MV");
        QVERIFY(parseMainValues(mainValuesJson(choices)).value() == choices);
        QVERIFY(
            !checkSection(kOverviewSection, R"({"tiles": [{"device": 1, "main": ["a", "b", "c", "d"]}]})"));
    }
};

PANELSIDE_TEST(MainValuesTest)
#include "main_values_test.moc"
