#include "core/project/project.h"

#include "core/runs/run_settings.h"
#include "core/tuning/control_loop.h"
#include "core/tuning/way_back.h"
#include "tests/support/files.h"

using namespace panelside;
using test::replaced;

class ProjectTest : public QObject {
    Q_OBJECT

    static std::string sample() {
        return test::contentOf(test::sourcePath("data/formats/project-v1.panelside"));
    }

    static std::string refusal(const std::string& text) {
        const auto project = parseProject(text);
        return project
                   ? "ok"
                   : project.error().id + " " + project.error().fact("field") + project.error().fact("line");
    }

private slots:
    void theSectionsOfRunsAndTuningOpenWholeAndAreChecked() {
        const std::string text = test::contentOf(test::sourcePath("data/formats/project-v1-ovens.panelside"));
        const auto sections = parseProject(text).value().sections;
        const RunSetup setup = parseRunSettings(sections.at(kRunsSection)).value().at(2);
        const RunCriteria criteria{175, 185, Millis(240'000), 190, 20, 25, Millis(5000)};
        QVERIFY(setup == (RunSetup{"PV1", "SV", "RAP", criteria, 4}));
        const auto way = tuning::parseWaysBack(sections.at(tuning::kStepTestsSection)).value().at(2);
        QVERIFY(way == (tuning::WayBack{"AM", "manual", "auto", "MV", "31.5"}));
        const auto loop = tuning::parseLoops(sections.at(tuning::kTuningSection)).value().at(2);
        QCOMPARE(loop.d + loop.busy.at(0).value, "D1run");
        QVERIFY(loop.units.value().integral == tuning::TermUnits::Integral::Minutes);
        for (const auto& [from, to] :
             {std::pair("\"C:/Plant/ovens.json\"", "[]"), std::pair("\"high\": 185", "\"high\": 170"),
              std::pair("\"earlierMode\"", "\"earlier\""), std::pair("\"minutes\"", "\"hours\"")}) {
            QVERIFY2(!parseProject(replaced(text, from, to)), to);
        }
    }

    void versionOneOpensWholeAndSavesTheSame() {
        const Project project = parseProject(sample()).value();
        QCOMPARE(project.site, "Müller 烤漆线");
        QCOMPARE(project.link(1)->serial.format(), "8E1");
        QCOMPARE(project.deviceNamed("OVEN")->tag("pv2", "label"), "Door");
        QCOMPARE(projectJson(project), sample());
    }

    void everySettingOfALinkIsKept() {
        Project project;
        project.links = {{.id = 1,
                          .port = "COM3",
                          .adapterSerial = "A7Q2",
                          .adapterIsUnique = true,
                          .rts = ControlLine::WhileSending,
                          .dtr = ControlLine::Off,
                          .listenOnly = true,
                          .listenFirst = false},
                         {.id = 2, .medium = LinkConfig::Medium::Udp, .host = "127.0.0.1", .tcpPort = 1502}};
        QVERIFY(parseProject(projectJson(project)).value().links == project.links);
        QCOMPARE(refusal(replaced(projectJson(project), "\"off\"", "\"sending\"")),
                 "json.bad-field links[0].dtr");
    }

    void damageIsNamed() {
        QCOMPARE(refusal(sample().substr(0, 60)), "json.syntax 4");
        QCOMPARE(refusal("[]"), "json.wrong-format ");
        QCOMPARE(refusal(replaced(sample(), "\"version\": 1", "\"version\": 2")), "json.newer-format ");
        QCOMPARE(refusal(replaced(sample(), "19200", "\"fast\"")), "json.bad-field links[0].baud");
        QCOMPARE(refusal(replaced(sample(), "\"link\": 3", "\"link\": 5")), "json.bad-field devices[1].link");
        QCOMPARE(refusal(replaced(sample(), "\"unit\": 7", "\"unit\": 7, \"unit\": 8")),
                 "json.repeated-field unit");
        QCOMPARE(refusal(replaced(sample(), "\"simulated\": true", "\"simulatd\": true")),
                 "json.unknown-field links[1].simulatd");
        QCOMPARE(refusal(replaced(sample(), "\"name\": \"Pump\"", "\"name\": \"oven\"")),
                 "json.bad-field devices[1].name");
        QCOMPARE(parseProject(replaced(sample(), "p900x", "p901")).error().cause->id, "device.unknown-type");
        QCOMPARE(refusal(std::string(100'000, '[')), "json.too-deep ");
    }

    void noCutOffFilePassesForWhole() {
        const std::string whole = sample();
        for (std::size_t size = 0; size + 2 < whole.size(); size += 7) {
            QVERIFY(!parseProject(whole.substr(0, size)));
        }
    }

    void devicesOnOnePortShareItsLink() {
        Project project;
        const LinkConfig port{.port = "COM3"};
        const int first = project.putDevice({.name = "A", .type = "p900x"}, port).value();
        QCOMPARE(test::outcome(project.putDevice({.name = "B", .type = "p900x"}, port)),
                 "project.unit-taken");
        QCOMPARE(test::outcome(project.putDevice({.name = "a", .unit = 2}, port)), "project.name-taken");
        QCOMPARE(test::outcome(project.putDevice({.name = "B", .unit = 0}, port)), "safety.unit-zero");
        QCOMPARE(test::outcome(project.putDevice({.name = "B", .unit = 2}, {})), "project.endpoint-missing");
        const int second = project.putDevice({.name = "B", .unit = 2}, {.port = "com3"}).value();
        QCOMPARE(project.links.size(), 1U);
        project.removeDevice(first);
        project.removeDevice(second);
        QVERIFY(project.links.empty());
        QVERIFY(project.putDevice({.name = "C"}, port).value() > second);
    }
};

PANELSIDE_TEST(ProjectTest)
#include "project_test.moc"
