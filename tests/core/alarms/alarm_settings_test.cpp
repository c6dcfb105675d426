#include "core/alarms/alarm_settings.h"

#include "core/alarms/errors.h"
#include "core/devices/factory.h"
#include "core/project/project.h"
#include "core/trends/trend_settings.h"
#include "tests/support/registry.h"

using namespace panelside;

class AlarmSettingsTest : public QObject {
    Q_OBJECT

    static Result<Project> withSections(const std::string& sections) {
        return parseProject(
            R"({"format": "panelside-project", "version": 1, "links": [], "devices": [], "sections": )" +
            sections + "}");
    }

private slots:
    void penLimitsBecomeAlarms() {
        const auto project = withSections(R"({"trends": {"pages": [
            {"pens": [{"device": 2, "point": "PV1", "low": 85, "high": 115.5}, {"device": 2, "point": "SV"}]},
            {"pens": [{"device": 2, "point": "pv1", "low": 85, "high": 130}]}]}})");
        VERIFY_OK(project);
        const AlarmRules rules = parseAlarmRules(project->sections.at(kAlarmsSection)).value();
        QCOMPARE(rules.size(), 3);
        QVERIFY(limitsIn(rules, 2, "PV1") == (AlarmLimits{85, 115.5}));
        QCOMPARE(rules.at({2, "PV1", AlarmKind::High, 2}).limit, 130);
        QVERIFY(rules.begin()->second.delay <= std::chrono::seconds(5));
        const std::string& trends = project->sections.at(kTrendsSection);
        QCOMPARE(parseTrendSettings(trends)->pages.at(0).pens.size(), 2);
        QCOMPARE(trends.find("low"), std::string::npos);
        QVERIFY(parseProject(projectJson(*project)).value() == *project);
        QVERIFY(
            !withSections(R"({"trends": {"pages": [{"pens": [{"device": 2, "point": "A", "low": "x"}]}]}})"));
    }

    void rulesComeBackAsTheyWere() {
        const AlarmRules rules = parseAlarmRules(R"({"rules": [
            {"device": 1, "point": "A", "kind": "Deviation", "reference": "B", "limit": 0.1, "deadband": 0.05,
             "priority": "low", "delayMs": 0, "level": 2, "message": {"en": "Drift", "zh": "漂移"}},
            {"device": 1, "point": "A", "kind": "code", "isNot": [0, -3], "enabled": false},
            {"kind": "recording-failed"}]})")
                                     .value();
        QCOMPARE(rules.size(), 3);
        QVERIFY(parseAlarmRules(alarmRulesJson(rules)).value() == rules);
    }

    void aDamagedSectionIsRefused() {
        for (const std::string rule :
             {R"({"device": 1, "point": "A", "kind": "high"})",
              R"({"point": "A", "kind": "high", "limit": 1})", R"({"device": 1, "kind": "hot"})",
              R"({"device": 1, "kind": "offline", "delayMs": -1})",
              R"({"device": 1, "point": "A", "kind": "low", "limit": 1, "deadband": -1})",
              R"({"device": 1, "kind": "offline"}, {"device": 1, "kind": "offline"})"}) {
            QVERIFY2(!withSections(R"({"alarms": {"rules": [)" + rule + "]}}"), rule.c_str());
        }
        QVERIFY(!makeCatalog(
            {.type = "own", .profile = R"({"format": "panelside-profile", "version": 1, "id": "own",
            "name": "Own", "points": [], "alarms": [{"point": "A", "kind": "high"}]})"}));
    }

    void aRuleMustFitItsDevice() {
        const CatalogPtr robot = makeCatalog({.type = "r6"}).value();
        VERIFY_OK(checkRule({.key = {1, "alarm"}}, *robot));
        VERIFY_ERROR(checkRule({.key = {1, "PV1"}}, *robot), errc::kAlarmPointMissing);
        VERIFY_ERROR(checkRule({.key = {1, "version"}}, *robot), errc::kAlarmNeedsNumber);
        VERIFY_ERROR(checkRule({.key = {1, "alarm", AlarmKind::Deviation}}, *robot),
                     errc::kBadAlarmReference);
        VERIFY_ERROR(
            checkRule({.key = {1, "alarm", AlarmKind::Deviation}, .limit = 2, .deadband = 2}, *robot),
            errc::kDeadbandTooWide);
    }
};

PANELSIDE_TEST(AlarmSettingsTest)
#include "alarm_settings_test.moc"
