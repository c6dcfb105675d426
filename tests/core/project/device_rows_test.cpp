#include "core/project/device_rows.h"

#include "core/alarms/alarm_settings.h"
#include "core/devices/factory.h"
#include "core/overview/main_values.h"
#include "core/trends/trend_settings.h"
#include "tests/support/registry.h"

using namespace panelside;

class DeviceRowsTest : public QObject {
    Q_OBJECT

    static int addOven(Project& project, const std::string& name, int unit, const char* port = "COM3") {
        return project.putDevice({.name = name, .type = "p900x", .unit = unit}, {.port = port}).value();
    }

private slots:
    void theNumberInANameCountsOn() {
        const auto copies = [](const char* name, int unit) {
            Project project;
            const auto ids = duplicateDevice(project, addOven(project, name, unit), {9, 10}).value();
            return project.device(ids[0])->name + "|" + project.device(ids[1])->name;
        };
        QCOMPARE(copies("Oven 1", 1), "Oven 9|Oven 10");
        QCOMPARE(copies("Oven 1", 8), "Oven 2|Oven 3");
        QCOMPARE(copies("1号炉", 1), "9号炉|10号炉");
        QCOMPARE(copies("TC08", 8), "TC09|TC10");
        QCOMPARE(copies("Oven 3, hall 2", 3), "Oven 9, hall 2|Oven 10, hall 2");
        QCOMPARE(copies("P900X", 8), "P900X 2|P900X 3");
        QCOMPARE(copies("No. 99999999999", 8), "No. 99999999999 2|No. 99999999999 3");
    }

    void aCopyGetsAnswersAlarmsAndMainValues() {
        Project project;
        const int id =
            project
                .putDevice({.name = "Oven 1", .type = "p900x", .settings = {{"segment-scale", "10"}}},
                           {.port = "COM3"})
                .value();
        addOven(project, "Dryer", 3);
        const AlarmRule hot{.key = {id, "PV1"}, .limit = 250};
        project.sections[kAlarmsSection] = alarmRulesJson({{hot.key, hot}});
        project.sections[kOverviewSection] = mainValuesJson({{id, {"MV"}}});
        const auto copies = duplicateDevice(project, id, {1, 2, 3, 4}).value();
        QCOMPARE(copies.size(), 2U);
        QCOMPARE(project.device(copies[1])->unit, 4);
        QCOMPARE(project.device(copies[1])->settings.at("segment-scale"), "10");
        QCOMPARE(parseAlarmRules(project.sections[kAlarmsSection])->at({copies[1], "PV1"}).limit, 250.0);
        QCOMPARE(parseMainValues(project.sections[kOverviewSection])->at(copies[0]).front(), "MV");
        QCOMPARE(test::outcome(duplicateDevice(project, id, {2, 3})), "project.no-free-unit");
        QVERIFY(!duplicateDevice(project, id, {0}));
    }

    void aCopyFeedsNoWatchdog() {
        Project project;
        const DeviceConfig module{.name = "I/O 1", .type = "dam", .settings = {{"feed", "on"}}};
        const int id = project.putDevice(module, {.port = "COM3"}).value();
        const int copy = duplicateDevice(project, id, {2}).value().front();
        QVERIFY(!project.device(copy)->settings.contains("feed"));
        QCOMPARE(project.device(id)->settings.at("feed"), "on");
    }

    void aCopyGetsATrendPageWithTheSamePens() {
        Project project;
        const int id = addOven(project, "Oven 1", 1);
        const int hall = addOven(project, "Hall", 9);
        const auto pensOf = [&](int oven) {
            return std::vector<PenConfig>{{oven, "PV2", Millis(5000), true}, {hall, "PV1"}};
        };
        project.sections[kTrendsSection] = trendSettingsJson({{{"First", id, pensOf(id)}}, {id, hall}});
        const auto copies = duplicateDevice(project, id, {2, 3}).value();
        TrendSettings trends = parseTrendSettings(project.sections[kTrendsSection]).value();
        trends.followDevices({{id, {}}, {hall, {}}, {copies[0], {{copies[0], "SV"}}}, {copies[1], {}}});
        QVERIFY((trends.pages == std::vector<TrendPage>{{"First", id, pensOf(id)},
                                                        {"", copies[0], pensOf(copies[0])},
                                                        {"", copies[1], pensOf(copies[1])}}));
    }

    void aLinkIsEditedOnceAndNeverMerged() {
        Project project;
        const int first = addOven(project, "A", 1);
        const int second = addOven(project, "B", 2);
        addOven(project, "C", 3, "COM4");
        LinkConfig link = project.links.front();
        link.port = "com4";
        QCOMPARE(test::outcome(editLink(project, link)), "project.endpoint-taken");
        link.port = "";
        QCOMPARE(test::outcome(editLink(project, link)), "project.endpoint-missing");
        link.port = "COM7";
        VERIFY_OK(editLink(project, link));
        QCOMPARE(project.links.size(), 2U);
        for (const int id : {first, second}) {
            QCOMPARE(project.link(project.device(id)->linkId)->port, "COM7");
        }
    }

    void theNextUnitFollowsTheHighest() {
        Project project;
        const ProfilePtr type = profileFor({.type = "p900x"}).value();
        QCOMPARE(nextFreeUnit(project, 0, *type), 1);
        const int linkId = project.device(addOven(project, "A", 11))->linkId;
        QCOMPARE(nextFreeUnit(project, linkId, *type), 12);
        addOven(project, "B", 247);
        addOven(project, "C", 1);
        QCOMPARE(nextFreeUnit(project, linkId, *type), 2);
    }
};

PANELSIDE_TEST(DeviceRowsTest)
#include "device_rows_test.moc"
